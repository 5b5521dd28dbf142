package org.hydrobuild.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.evaluation.baseline.BaselineFitter;
import org.hydrobuild.evaluation.gate.Release;
import org.hydrobuild.evaluation.report.page.Chart;
import org.hydrobuild.runtime.HydroModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReleaseTest {
    private static final String GATE = "gates: [{metric: mae, noWorseThan: 'org.example:river:1.0', tolerance: 0.25}]";

    private final SyntheticRiver river = SyntheticRiver.daily();
    private final SyntheticRiver earlier = SyntheticRiver.daily();

    private Validation against(HydroModel release, String gate) {
        return Validation.of(
                river.model(gate),
                river.data(),
                artifact -> Optional.of(new Release("org.example:river:1.0", release)),
                BaselineFitter.WITHOUT_TRAINING,
                1);
    }

    @Test
    void aFirstReleasePassesAndSaysSo() {
        Validation first = Validation.of(
                river.model(GATE), river.data(), artifact -> Optional.empty(), BaselineFitter.WITHOUT_TRAINING, 1);
        assertThat(first.passed()).isTrue();
        assertThat(first.log()).anyMatch(line -> line.contains("this is the first"));
    }

    @Test
    void aReleaseThatNobodyLookedForIsNotAFirstRelease() {
        assertThatThrownBy(() -> river.validate(GATE))
                .isInstanceOf(HydroException.class)
                .hasMessageContaining("org.example:river:1.0");
    }

    @Test
    void aWorseModelFailsWithBothScoresAndTheDifferences() {
        earlier.gain = 1.25f;
        earlier.checksum = "11bb";
        river.gain = 1.5f;
        assertThat(against(earlier.model(""), GATE).passed()).isTrue();
        river.gain = 1.75f;
        assertThat(against(earlier.model("training: {epochs: 7}"), GATE + "\ntraining: {epochs: 9}")
                        .failures()
                        .get(0)
                        .lines()
                        .map(String::strip))
                .containsExactly(
                        "mae on test is 0.750 m3/s; it must be at most 0.25 m3/s worse than org.example:river:1.0,"
                                + " whose score is 0.250 m3/s",
                        "Both were run on today's data; they share 1,095 scored values in the test period.",
                        "Spec: training.epochs was 7, is 9.",
                        "Data: source \"record\" has changed (SHA-256 was 11bb, is 00aa).");
    }

    @Test
    void aBiasIsWorseWhenItIsFurtherFromZero() {
        String gate = "gates: [{metric: relative_error, noWorseThan: 'a:b'}]";
        earlier.gain = 1.25f;
        river.gain = 0.5f;
        assertThat(against(earlier.model(""), gate).passed()).isFalse();
        river.gain = 0.875f;
        assertThat(against(earlier.model(""), gate).passed()).isTrue();
    }

    @Test
    void onlyStepsThatBothPredictAreCompared() {
        String gate = "gates: [{metric: mae, noWorseThan: 'a:b'}]";
        // The release needs a day more of history, and so has no prediction just after the gap.
        river.set(river.sim, "2002-01-01", Double.NaN, 15);
        earlier.history = "[0h, 1d]";
        Validation validation = against(earlier.model(""), gate);
        assertThat(validation.passed()).isTrue();
        assertThat(validation.log()).anyMatch(line -> line.contains("1,093 scored values"));
    }

    @Test
    void aReleaseThatCannotBeComparedFailsAndSaysWhy() {
        earlier.unit = "ft3/s";
        assertThat(against(earlier.model(""), GATE).failures().get(0))
                .contains("cannot be run on today's data", "ft3/s", "unit was ft3/s, is m3/s");
        earlier.unit = "m3/s";
        earlier.target = "variables: [flow], lead: 2d";
        assertThat(against(earlier.model(""), GATE).failures().get(0)).contains("none of these targets at these leads");
    }

    @Test
    void aReleaseTrainedOnTheTestYearsIsPointedOut() {
        earlier.periods = "train: 2000..2001, test: 2002";
        assertThat(against(earlier.model(""), GATE).log())
                .anyMatch(line -> line.contains("trained on some of these times"));
    }

    /** A flood of one day, which only a model that needs no earlier day predicts. */
    private String floodAfterAGap(String metric) {
        river.set(river.flow, "2002-01-02", 15).set(river.sim, "2002-01-01", Double.NaN, 15);
        river.history = "[0h, 1d]";
        return "evaluation: {warningLevels: [{name: alert, at: 3}]}\ngates: [{metric: " + metric
                + ", noWorseThan: 'a:b'}]";
    }

    @ParameterizedTest
    @ValueSource(strings = {"hits", "misses", "hit_rate", "csi"})
    void aFloodThatOnlyTheReleasePredictsCountsAgainstTheModel(String metric) {
        String gate = floodAfterAGap(metric);
        assertThat(against(earlier.model(""), gate).failures())
                .singleElement()
                .asString()
                .contains("no prediction for 1 scored value of the release", "giving no warning");
        river.history = "[0h]";
        assertThat(against(earlier.model(""), gate).passed()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"mae", "false_alarms"})
    void otherScoresSayHowMuchOnlyTheReleasePredicts(String metric) {
        Validation validation = against(earlier.model(""), floodAfterAGap(metric));
        assertThat(validation.passed()).isTrue();
        assertThat(validation.log()).anyMatch(line -> line.contains("no prediction for 1 scored value of the release"));
    }

    @Test
    void theVersionFoundIsNamedAndItsFloodsAreDrawn(@TempDir Path folder) throws IOException {
        river.set(river.flow, "2002-05-05", 10).set(river.sim, "2002-05-05", 8);
        earlier.gain = 2;
        Validation validation = against(earlier.model(""), "gates: [{metric: mae, noWorseThan: 'org.example:river'}]");
        validation.write(folder);
        assertThat(validation.modelCard(List.of())).contains("no worse than org.example:river:1.0,");
        assertThat(folder.resolve("gates.xml")).content().contains("no worse than org.example:river:1.0,");
        String flood = Chart.pack(IntStream.rangeClosed(-7, 7).mapToDouble(day -> day == 0 ? 16 : 2));
        assertThat(folder.resolve("report.html")).content().contains(flood.replace("=", ""));
    }
}
