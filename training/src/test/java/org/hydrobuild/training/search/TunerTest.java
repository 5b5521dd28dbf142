package org.hydrobuild.training.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Period;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Unit;
import org.hydrobuild.dsl.compiler.Definitions;
import org.hydrobuild.dsl.search.Ranking;
import org.hydrobuild.dsl.search.Search;
import org.hydrobuild.dsl.yaml.SpecYaml;
import org.hydrobuild.runtime.Hydrograph;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.Dataset;
import org.hydrobuild.series.Series;
import org.hydrobuild.series.TimeAxis;
import org.hydrobuild.series.statistics.Moments;
import org.hydrobuild.training.Bench;
import org.hydrobuild.training.Reservoir;
import org.hydrobuild.training.fit.TrainingListener;
import org.hydrobuild.training.job.TrainingResources;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TunerTest {
    private static final String PERIODS = "periods: {train: 2000..2001, validation: 2002, test: 2003}";
    private static final String TRAINING = "training: {epochs: 6, batch: 250, learningRate: 0.03}";
    private static final String RATES = "training.learningRate: [1e-5, 1e-4, 1e-3, 0.03], network.dense.units: [2, 5]";

    private final Reservoir reservoir = new Reservoir();

    @TempDir
    private Path root;

    private Bench bench;

    @BeforeEach
    void open() {
        bench = fresh();
    }

    private Bench fresh() {
        try {
            return new Bench(Files.createTempDirectory(root, "checkpoints"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Search search(String tune, String... keys) throws IOException {
        ModelSpec spec = Reservoir.spec(
                Stream.concat(Stream.of(PERIODS, TRAINING), Stream.of(keys)).toArray(String[]::new));
        return new Definitions(root, getClass().getClassLoader(), Map.of())
                .addFile(Files.writeString(root.resolve("a.hydro.yaml"), SpecYaml.write(spec) + "tune: {" + tune + "}"))
                .searches()
                .models()
                .get(0);
    }

    private Ranking run(Search search, TrainingResources resources) {
        return Tuner.run(
                search, new Dataset(List.of(reservoir.basin()), Map.of()), null, resources, TrainingListener.SILENT);
    }

    /** All of a ranking but its times. */
    private static List<String> table(Ranking ranking) {
        return ranking.entries().stream()
                .map(entry -> entry.trial().number() + " " + entry.outcome() + " " + entry.score() + " "
                        + entry.scores() + " " + entry.weights() + entry.failure())
                .toList();
    }

    @Test
    void theScoreIsTheRuntimesRsrOnTheStepsThatAllTrialsPredict() throws IOException {
        // Each gap hides 20 days from the longer window, and 5 from the shorter.
        reservoir.rain[800] = Double.NaN;
        reservoir.rain[900] = Double.NaN;
        Search search = search(
                "vary: {inputs.window.length: [5d, 20d], scaling.target: [minmax, log], training.loss: [mse, mae],"
                        + " target.change: [false, true]}, lastEpochs: 1",
                "training: {epochs: 2, batch: 250, learningRate: 0.01, keep: last}");
        Ranking ranking = run(search, bench.resources(2));
        int[] days = IntStream.range(Reservoir.VALIDATION, Reservoir.TEST)
                .filter(day -> (day <= 800 || day > 820) && (day <= 900 || day > 920))
                .toArray();
        assertThat(ranking.values()).isEqualTo(days.length);
        double deviation = Moments.deviation(
                Arrays.stream(days).mapToDouble(day -> reservoir.fast[day]).toArray());
        assertThat(ranking.entries()).hasSize(16).isSortedAccordingTo(Comparator.comparingDouble(Ranking.Entry::score));
        for (Ranking.Entry entry : ranking.entries()) {
            Hydrograph predicted =
                    reservoir.predict(reservoir.train(entry.trial().spec())).hydrograph();
            double squared = Arrays.stream(days)
                    .mapToDouble(day -> reservoir.error(predicted, day, day + 1))
                    .average()
                    .orElseThrow();
            assertThat(entry.score()).isCloseTo(Math.sqrt(squared) / deviation, within(1e-4));
        }
    }

    @Test
    void theRankIsByTheMeanOfTheLateEpochs() throws IOException {
        for (int last : new int[] {2, 10}) {
            assertThat(run(search("vary: {" + RATES + "}, lastEpochs: " + last), bench.resources(2))
                            .entries())
                    .allSatisfy(entry -> assertThat(entry.score())
                            .isCloseTo(
                                    entry.scores().stream()
                                            .skip(last == 2 ? 4 : 3)
                                            .mapToDouble(score -> score)
                                            .average()
                                            .orElseThrow(),
                                    within(1e-12)));
        }
        assertThat(bench.updates).hasValue(8 * 6 * 3);
    }

    @Test
    void halvingContinuesTheBestFromTheirCheckpoints() throws IOException {
        Ranking halved = run(search("vary: {" + RATES + "}, halving: {after: [1, 3]}"), bench.resources(2));
        assertThat(bench.updates).hasValue(3 * (8 + 4 * 2 + 2 * 3));
        assertThat(halved.entries()).extracting(entry -> entry.scores().size()).containsExactly(6, 6, 3, 3, 1, 1, 1, 1);
        for (Path file : bench.files()) {
            assertThat(Files.size(file)).as("no weights are left").isLessThan(400);
        }
        // Without halving, only the dropped are trained again, and the same two come first with the same weights.
        bench.updates.set(0);
        assertThat(table(run(search("vary: {" + RATES + "}"), bench.resources(2))))
                .startsWith(table(halved).get(0), table(halved).get(1));
        assertThat(bench.updates).hasValue(6 * 6 * 3);
    }

    @Test
    void interruptionsThreadsAndAClusterLeaveTheRankingAlone() throws IOException {
        Search search = search(
                "vary: {training.learningRate: [1e-4, 1e-3, 0.03, 0.3, 1, 1e30]}, halving: {after: [1, 3], keep: 0.6}",
                "target: {variables: [fast, slow], lead: 1d..2d, networkPerLead: true}",
                "training: {epochs: 6, batch: 400, earlyStopping: {patience: 1}}");
        List<String> unbroken = table(run(search, bench.resources(1)));
        Bench broken = fresh();
        assertThat(table(broken.inPieces(2, 3, resources -> run(search, resources))))
                .isEqualTo(unbroken);
        assertThat(broken.updates).hasValue(bench.updates.get());
        assertThat(table(run(search, fresh().onCluster()))).isEqualTo(unbroken);
        assertThat(table(run(search, bench.resources(1)))).isEqualTo(unbroken);
        assertThat(bench.updates).hasValue(broken.updates.get());
    }

    @Test
    void failedTrialsAreRecordedAndTheRestGoOn() throws IOException {
        Ranking ranking = run(
                search("vary: {training.learningRate: [1e30, 0.01], inputs.window.length: [5d, 3000d]}"),
                bench.resources(2));
        assertThat(ranking.tally()).isEqualTo("4 trials: 1 finished, 1 diverged, 2 unsuited");
        assertThat(ranking.winner().orElseThrow().trial().number()).isEqualTo(3);
        assertThat(ranking.entries().get(1).failure()).contains("diverged in epoch 1", "learningRate");
        assertThat(run(search("vary: {training.learningRate: 1e30}, halving: {after: 1}"), bench.resources(1))
                        .winner())
                .isEmpty();
    }

    /** With the test year first or in the middle, windows reach into it. */
    @ParameterizedTest
    @CsvSource({
        "2000..2001, 2002, 2003, 1096, 1461",
        "2000..2001, 2003, 2002, 731, 1096",
        "2001..2002, 2003, 2000, 0, 366"
    })
    void theTestYearsNeverReachSelection(String train, String validation, String test, int from, int to)
            throws IOException {
        Search search = search(
                "vary: {" + RATES + "}, halving: {after: 2}",
                "inputs: {window: {variables: [rain, fast], length: 20d}}",
                "periods: {train: " + train + ", validation: " + validation + ", test: " + test + "}");
        List<String> before = table(run(search, bench.resources(2)));
        for (int day = from; day < to; day++) {
            reservoir.rain[day] = day % 7 == 0 ? Double.NaN : 1000 + day;
            reservoir.fast[day] = 5000 - day;
        }
        assertThat(table(run(search, fresh().resources(2)))).isEqualTo(before);
        reservoir.fast[from == 1096 ? 900 : 1300] += 1;
        assertThat(table(run(search, fresh().resources(2)))).isNotEqualTo(before);
    }

    @Test
    void whatWasFilledFromTheTestPeriodGoesWithIt() {
        BitSet filled = BitSet.valueOf(new long[] {0b0010_0110});
        Series series = new Series(Kind.STAGE, Unit.parse("m"), new double[] {0, 1, 2, 3, 4, 5, 6}, filled, filled);
        Basin basin = new Basin("b", new TimeAxis(Reservoir.AXIS.start(), Span.days(1), 7), Map.of("level", series));
        Dataset blind =
                TestPeriodMask.apply(new Dataset(List.of(basin), Map.of()), Period.parse("2000-01-04..2000-01-05"));
        assertThat(blind.basins().get(0).series("level").toArray())
                .containsExactly(0, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, 6);
    }
}
