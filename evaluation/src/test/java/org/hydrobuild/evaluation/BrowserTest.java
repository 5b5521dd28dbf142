package org.hydrobuild.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.hydrobuild.engine.cpu.CpuEngine;
import org.hydrobuild.evaluation.explain.Question;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.print.PrintOptions;

/** Opens the pages in Chromium, from files and with no network. */
class BrowserTest {
    /** Held, or its level would be forgotten. Selenium warns of DevTools bindings that these tests do not use. */
    private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

    private static final String SKIPPED = "Browser tests are skipped: install chromium and chromedriver on the PATH.";

    private static ChromeDriver browser;

    @TempDir
    static Path folder;

    @BeforeAll
    static void start() {
        Optional<File> chromium = onPath("google-chrome", "chromium", "chromium-browser");
        Optional<File> driver = onPath("chromedriver");
        if (chromium.isEmpty() || driver.isEmpty()) {
            System.err.println(SKIPPED);
            return;
        }
        SELENIUM.setLevel(Level.SEVERE);
        ChromeOptions options = new ChromeOptions()
                .setBinary(chromium.get())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-dev-shm-usage");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "WARNING"));
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(driver.get())
                        .build(),
                options);

        // Twenty years of hours. One flood lasts a single hour, between gaps, and the model misses it.
        SyntheticRiver hourly = new SyntheticRiver("2000-01-01", "1h", 175_320).stormy();
        hourly.periods = "train: 2000..2009, validation: 2010, test: 2011..2019";
        hourly.set(hourly.flow, "2015-08-03T10:00", Double.NaN, 100, 1, Double.NaN);
        hourly.validate("evaluation: {warningLevels: [{name: '<b>alert', at: 30}]}\n"
                        + "gates: [{metric: nse, atLeast: 0.5}]")
                .write(folder.resolve("hourly"));
    }

    private static Optional<File> onPath(String... names) {
        return Arrays.stream(names)
                .flatMap(name -> Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                        .map(path -> new File(path, name)))
                .filter(File::canExecute)
                .findFirst();
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.quit();
        }
    }

    @BeforeEach
    void needsABrowser() {
        assumeTrue(browser != null, SKIPPED);
    }

    @AfterEach
    void theConsoleIsSilent() {
        if (browser != null) {
            assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
        }
    }

    private static void open(String page, int width, int height) {
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
        browser.get(folder.resolve(page).toUri().toString());
    }

    private static WebElement find(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    private static double number(String script) {
        return ((Number) browser.executeScript(script)).doubleValue();
    }

    @Test
    void sortsBasinsByNumberWithUndefinedScoresLast() {
        new SyntheticRegion()
                .add("a", -10)
                .add("b", Double.NaN)
                .add("c", 0.5)
                .add("d", -2)
                .validate("")
                .write(folder.resolve("region"));
        open("region/report.html", 1280, 800);
        String order = "return [...document.querySelectorAll('.sortable td:first-child')]"
                + ".map(cell => cell.textContent).join('')";
        WebElement nse = find(".sortable th:nth-child(3) button");
        nse.click();
        assertThat(browser.executeScript(order)).isEqualTo("adcb");
        nse.click();
        assertThat(browser.executeScript(order)).isEqualTo("cdab");
        assertThat(browser.findElements(By.cssSelector("#basins canvas"))).hasSize(2);
    }

    @Test
    void zoomsByDraggingByButtonAndByFlood() {
        open("hourly/report.html", 1280, 800);
        WebElement shown = find("#hydrograph output");
        assertThat(shown.getText()).isEqualTo("2000-01-01 to 2019-12-31");
        WebElement plot = find("#hydrograph .u-over");
        browser.executeScript("arguments[0].scrollIntoView({block: 'center'})", plot);
        new Actions(browser)
                .moveToElement(plot)
                .clickAndHold()
                .moveByOffset(50, 0)
                .moveByOffset(80, 0)
                .release()
                .perform();
        assertThat(shown.getText()).matches("20(09|10)-..-.. to 2012-..-..");
        find("button[title='Show the validation period']").click();
        find("button[title='Logarithmic scale']").click();
        assertThat(shown.getText()).isEqualTo("2010-01-01 to 2011-01-01");
        browser.findElement(By.linkText("2015-08-03 11:00")).click();
        assertThat(shown.getText()).isEqualTo("2015-08-01 to 2015-08-05");
    }

    @Test
    void aOneHourPeakIsDrawnAmongTwentyYears() {
        open("hourly/report.html", 1280, 800);
        // The flood reaches 69 % of the plot's height, and no other value 20 %.
        double darkAtHalfHeight = number("""
                const canvas = document.querySelector('#hydrograph canvas');
                const plot = document.querySelector('#hydrograph .u-over');
                const y = plot.offsetTop + 0.4 * plot.offsetHeight;
                const row = canvas.getContext('2d').getImageData(plot.offsetLeft, y, plot.offsetWidth, 1).data;
                return row.findIndex((value, i) => i % 4 === 0 && value < 120 && row[i + 3] > 120) / row.length;
                """);
        assertThat(darkAtHalfHeight).isCloseTo(15.59 / 20, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"1280, 720", "375, 667"})
    void aMissedFloodIsOnTheFirstScreen(int width, int height) {
        open("hourly/report.html", width, height);
        WebElement weakness = find("#concerns li");
        assertThat(weakness.getText()).contains("2015-08-03 11:00");
        assertThat(weakness.getRect().getY() + weakness.getRect().getHeight()).isLessThan(height);
        assertThat(number("return document.documentElement.scrollWidth")).isLessThanOrEqualTo(width);
    }

    @Test
    void theBandAndTheMapOfRelevanceAreDrawnAndCanBeRead() {
        SyntheticRiver river = SyntheticRiver.daily();
        river.set(river.sim, "2002-03-01", 10).set(river.flow, "2002-03-03", 12);
        Validation validation = BandTest.banded(river, "");
        Path results = folder.resolve("explained");
        new ExplainedFloods(new Question(null, null, null, null, null)
                        .answer(river.trained(""), river.data(), new CpuEngine(1)))
                .write(results);
        validation.write(results);
        open("explained/report.html", 375, 667);

        WebElement map = find("#explanation .map canvas");
        browser.executeScript("arguments[0].scrollIntoView({block: 'center'})", map);
        Dimension size = map.getSize();
        new Actions(browser)
                .moveToElement(map, 70 - size.getWidth() / 2, 17 - size.getHeight() / 2)
                .perform();
        // Fourteen predictions of 1 and one of 10, against the usual 1.
        assertThat(find("#explanation .map output").getText()).isEqualTo("sim, lag 2d: 0.6");

        assertThat(find("#floods .u-legend .band").getText()).contains("90 % band");
        assertThat(number("""
                const canvas = document.querySelector('#floods canvas');
                const pixels = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data;
                return pixels.filter((value, i) => i % 4 === 3 && value === 0x40 && pixels[i - 3] > 200).length;
                """)).isGreaterThan(2000);
        assertThat(number("return document.documentElement.scrollWidth")).isLessThanOrEqualTo(375);
    }

    @Test
    void everyChartOfSeveralGaugesLeadsAndModelsIsDrawn() {
        SyntheticRiver monthly = new SyntheticRiver("2000-01-01", "1mo", 48).stormy();
        monthly.target = "variables: [flow, upper], lead: 1mo..4mo";
        Validation first = monthly.validate("");
        first.write(folder.resolve("monthly"));
        monthly.name = "second";
        Validation.compare(List.of(first, monthly.validate("")), folder.resolve("comparison.html"));
        for (String page : List.of("monthly/report.html", "comparison.html")) {
            open(page, 1280, 800);
            // Printing opens every fold.
            assertThat(browser.print(new PrintOptions()).getContent()).isNotEmpty();
            assertThat(browser.findElements(By.cssSelector(".chart canvas")))
                    .isNotEmpty()
                    .hasSameSizeAs(browser.findElements(By.cssSelector(".chart")));
        }
    }
}
