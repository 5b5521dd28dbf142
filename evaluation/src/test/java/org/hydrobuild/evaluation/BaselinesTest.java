package org.hydrobuild.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BaselinesTest {
    private static final String UPPER = "baselines: [external: {simulation: upper, name: \"=swat\"}]\n";

    @TempDir
    Path folder;

    private List<String> lines(String file, String start) throws IOException {
        return Files.readAllLines(folder.resolve(file)).stream()
                .filter(line -> line.startsWith(start))
                .toList();
    }

    /** The steps, the baseline's value and the model's. */
    private double[] test(String baseline, String metric) throws IOException {
        String[] cells = lines("baselines.csv", "test,").stream()
                .map(line -> line.split(",", -1))
                .filter(row -> row[4].equals(baseline) && row[6].equals(metric))
                .findFirst()
                .orElseThrow();
        return Stream.of(cells[5], cells[7], cells[8])
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    /** The model is 1 too high but 5 in 2001, and the simulation is 3 too high but absent in 2001. */
    private static SyntheticRiver offset() {
        SyntheticRiver river = SyntheticRiver.daily().stormy();
        for (int day = 0; day < river.flow.length; day++) {
            boolean absent = river.axis.time(day).getYear() == 2001;
            river.sim[day] = river.flow[day] + (absent ? 5 : 1);
            river.upper[day] = absent ? Double.NaN : river.flow[day] + 3;
        }
        return river;
    }

    @Test
    void bothAreScoredOnTheStepsThatTheyShare() throws IOException {
        Validation validation = offset().validate(UPPER);
        validation.write(folder);
        assertThat(test("'=swat", "mae")).containsExactly(new double[] {730, 3, 1}, within(1e-5));
        assertThat(lines("baseline-years.csv", "test,basin,flow,0d,'=swat,2002,365,mae,3,"))
                .hasSize(1);
        assertThat(lines("baseline-predictions.csv", "2001")).isEmpty();
        assertThat(lines("baseline-predictions.csv", "2002")).hasSize(365);
        assertThat(validation.log()).anyMatch(line -> line.matches("=swat +0d +730 .*"));
        assertThat(validation.markdown()).contains("| =swat | 0d | 730 |");
        assertThat(Files.readString(folder.resolve("report.html"))).contains("model, on those steps");
    }

    @Test
    void baselinesLeaveTheModelsOwnFilesAlone(@TempDir Path plain) {
        offset().validate(UPPER).write(folder);
        offset().validate(UPPER).write(plain);
        offset().validate("").write(plain);
        for (String file : List.of("metrics.csv", "predictions.csv")) {
            assertThat(folder.resolve(file)).hasSameBinaryContentAs(plain.resolve(file));
        }
        assertThat(plain).isDirectoryNotContaining("glob:**baseline*");
    }

    @ParameterizedTest
    @CsvSource({"1.9, true", "2.1, false", "-1, true"})
    void aGateDemandsItsMargin(double margin, boolean passes) {
        Validation validation =
                offset().validate(UPPER + "gates: [{metric: mae, beats: \"=swat\", margin: " + margin + "}]");
        assertThat(validation.passed()).isEqualTo(passes);
        if (!passes) {
            assertThat(validation.failures().get(0))
                    .contains("at least 2.1 m3/s better than =swat, whose score is 3.00", "share 730", "has 1,095");
        }
    }

    @Test
    void aYearThatTheBaselineLacksFailsAGateOnEachYear() {
        assertThat(offset().validate(UPPER + "gates: [{metric: mae, beats: \"=swat\", each: year}]")
                        .failures())
                .singleElement()
                .asString()
                .contains("undefined", "2001");
    }

    @Test
    void persistenceAndClimatologyGiveTheSkillScores() throws IOException {
        SyntheticRiver river = SyntheticRiver.daily().stormy();
        river.target = "variables: [flow], lead: 2d";
        river.validate("baselines: [persistence, climatology]").write(folder);
        for (String name : List.of("persistence", "climatology")) {
            double[] rmse = test(name, "rmse");
            assertThat(test(name, name + "_skill"))
                    .containsExactly(new double[] {1095, 0, 1 - Math.pow(rmse[2] / rmse[1], 2)}, within(1e-8));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 2})
    void theRegressionFindsALawThatChangesWithTheSeason(int lead) throws IOException {
        SyntheticRiver river = SyntheticRiver.daily();
        river.target = "variables: [flow], lead: " + lead + "d";
        Random random = new Random(2);
        int last = Math.max(1, lead);
        for (int day = 5; day < river.flow.length; day++) {
            int month = river.axis.time(day).getMonthValue();
            // No rain in summer, so that those seasons have terms that are all zero.
            river.north[day] = month >= 6 && month <= 8 ? 0 : 10 * random.nextDouble();
            river.flow[day] = 0.1 * month
                    + 0.5 * river.flow[day - last]
                    + 0.2 * river.flow[day - last - 1]
                    + river.north[day - lead] / month
                    + 0.1 * river.north[day - lead - 2];
        }
        // The law fails in one test week, and only the errors of that week may show it.
        for (int day = river.at("2003-12-25"); day < river.flow.length; day++) {
            river.flow[day] += 100;
        }
        river.periods = "train: 2000-01-11..2002, test: 2003";
        river.validate("baselines: [mlr: {precipitation: north}]").write(folder);
        assertThat(lines("baseline-predictions.csv", "2003")).hasSize(365).allSatisfy(line -> {
            int day = river.at(line.substring(0, 10));
            double error = Math.abs(Double.parseDouble(line.substring(line.lastIndexOf(',') + 1)) - river.flow[day]);
            assertThat(error < 1e-4).as(line).isEqualTo(day < river.at("2003-12-25"));
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"persistence", "external: {simulation: upper}"})
    void aFloodThatOnlyTheBaselinePredictsCountsAgainstTheModel(String baseline) {
        SyntheticRiver river = SyntheticRiver.daily();
        river.set(river.flow, "2002-01-01", 9, 9).set(river.upper, "2002-01-01", 9, 9);
        river.set(river.sim, "2002-01-01", Double.NaN, Double.NaN, Double.NaN);
        String more = """
                baselines: [%s]
                evaluation: {warningLevels: [{name: alert, at: 3}]}
                gates: [{metric: misses, beats: %s}]
                """.formatted(
                baseline,
                river.spec("baselines: [" + baseline + "]").baselines().get(0).label());
        assertThat(river.validate(more).failures())
                .singleElement()
                .asString()
                .contains("is 1;", "whose score is 0", "no prediction for 3 scored values");
    }
}
