package org.example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.runtime.Forcing;
import org.hydrobuild.runtime.HydroModel;
import org.junit.jupiter.api.Test;

class HybridTest {
    private static final LocalDate TODAY = LocalDate.of(2016, 4, 20);

    private final HydroModel model = HydroModel.fromClasspath("hybrid-river");
    private final int history = model.signature().inputs().get(0).history().inSteps(Span.days(1));

    @Test
    void theWeatherOfTheSignatureGivesWhatTheBuildScored() throws IOException {
        assertEquals(365 + 10 - 1, history);
        String scored = Files.readAllLines(Path.of("../target/hydro/hybrid-river/predictions.csv")).stream()
                .filter(line -> line.startsWith(TODAY + ","))
                .findFirst()
                .orElseThrow();
        double flow = model.predict(lastDays(history)).latest().get(0).value();
        assertEquals(Double.parseDouble(scored.split(",")[6]), flow, 1e-4 * flow);
    }

    @Test
    void oneDayLessIsRefused() throws IOException {
        Forcing tooShort = lastDays(history - 1);
        HydroException refusal = assertThrows(HydroException.class, () -> model.predict(tooShort));
        assertTrue(refusal.getMessage().contains("supply more history"), refusal.getMessage());
    }

    private static Forcing lastDays(int days) throws IOException {
        LocalDate first = TODAY.minusDays(days - 1);
        List<String[]> rows = Files.readAllLines(Path.of(System.getProperty("synthetic.river"))).stream()
                .dropWhile(line -> !line.startsWith(first + ","))
                .limit(days)
                .map(line -> line.split(","))
                .toList();
        return Forcing.starting(first, Span.days(1))
                .with(
                        "rain",
                        "mm",
                        rows.stream()
                                .mapToDouble(row -> Double.parseDouble(row[1]))
                                .toArray())
                .with(
                        "air",
                        "degC",
                        rows.stream()
                                .mapToDouble(row -> Double.parseDouble(row[2]))
                                .toArray());
    }
}
