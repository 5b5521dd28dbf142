package org.hydrobuild.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Unit;
import org.hydrobuild.model.TrainedModel;
import org.hydrobuild.model.archive.ModelArchive;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.Dataset;
import org.hydrobuild.series.Series;
import org.hydrobuild.series.TimeAxis;
import org.hydrobuild.training.checkpoint.Checkpoint;
import org.hydrobuild.training.checkpoint.CheckpointFolder;
import org.hydrobuild.training.checkpoint.DatasetWire;
import org.hydrobuild.training.checkpoint.TimeSlice;
import org.hydrobuild.training.checkpoint.Wire;
import org.hydrobuild.training.fit.DivergenceException;
import org.hydrobuild.training.fit.TrainingListener;
import org.hydrobuild.training.job.OutOfTimeException;
import org.hydrobuild.training.job.TrainingResources;
import org.hydrobuild.training.job.Workers;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NothingLostTest {
    private static final String PERIODS = "periods: {train: 2000..2001, validation: 2002, test: 2003}";
    /** All that has a state: moments, masks, a schedule, patience, several networks, a refit and restarts. */
    private static final ModelSpec RICH = Reservoir.spec(
            "inputs: {window: {variables: [rain], length: 5d}}",
            "target: {variables: [fast], lead: 1d..2d, networkPerLead: true}",
            "network: [dense: {units: 5, activation: prelu}, dropout: {rate: 0.2}]",
            "training: {epochs: 4, batch: 400, optimizer: nadam, learningRate: 0.3, schedule: cosine,"
                    + " earlyStopping: {patience: 1}, validationShare: 0.2, refit: true, restarts: 3, ship: ensemble}");

    private final Reservoir reservoir = new Reservoir();
    private final Dataset data = new Dataset(List.of(reservoir.basin()), Map.of());
    private final List<String> log = new ArrayList<>();
    private Bench bench;

    @BeforeEach
    void open(@TempDir Path folder) {
        bench = new Bench(folder.resolve("checkpoints"));
    }

    private Trainer.Result train(ModelSpec spec, TrainingResources resources) {
        return Trainer.train(spec, data, null, resources, new TrainingListener() {
            @Override
            public void note(String line) {
                log.add(line);
            }

            @Override
            public void warning(String line) {
                log.add(line);
            }
        });
    }

    /** The manifest holds the checksum of every file of the artifact. */
    private static String bytes(TrainedModel model) {
        return new String(ModelArchive.write(model, Map.of()).get("manifest.json"), StandardCharsets.UTF_8);
    }

    private void assertSameAsUnbroken(Trainer.Result result) {
        assertThat(bytes(result.shipped())).isEqualTo(bytes(reservoir.train(RICH)));
    }

    @Test
    void stoppingAfterEveryUpdateChangesNoByteAndRepeatsNoUpdate(@TempDir Path other) {
        assertSameAsUnbroken(bench.inPieces(1, 1, resources -> train(RICH, resources)));
        Bench unbroken = new Bench(other);
        assertSameAsUnbroken(train(RICH, unbroken.resources(3)));
        assertThat(bench.updates).hasValue(unbroken.updates.get());
    }

    @Test
    void crashesAnywhereChangeNoByte() {
        for (int after : new int[] {1, 2, 5, 8, 11}) {
            bench.crashAt = bench.updates.get() + after;
            assertThatThrownBy(() -> train(RICH, bench.resources(2))).hasMessage("crashed");
        }
        assertSameAsUnbroken(train(RICH, bench.resources(2)));
    }

    @Test
    void aClusterGivesTheSameBytes() {
        assertSameAsUnbroken(train(RICH, bench.onCluster()));
    }

    @Test
    void aParentReachesACluster() {
        TrainedModel parent = reservoir.train(Reservoir.spec("training: {epochs: 1, batch: 400, seed: 9}"));
        ModelSpec child =
                Reservoir.spec("fineTune: {file: parent.jar, freeze: [dense0]}", "training: {epochs: 1, batch: 400}");
        TrainingResources here = new TrainingResources(Workers.onCores(1), null, TrainingResources.NO_BUDGET);
        Trainer.Result local = Trainer.train(child, data, parent, here, TrainingListener.SILENT);
        Trainer.Result remote = Trainer.train(child, data, parent, bench.onCluster(), TrainingListener.SILENT);
        assertThat(bytes(remote.shipped())).isEqualTo(bytes(local.shipped()));
    }

    @Test
    void allOfARecordReachesACluster() {
        BitSet filled = BitSet.valueOf(new long[] {0b0110});
        Series depth = new Series(
                Kind.OTHER, Unit.parse("m"), new double[] {1, 2, 3, Double.NaN}, filled, BitSet.valueOf(new long[] {2
                }));
        Dataset sent = new Dataset(
                List.of(new Basin(
                        "Ötz",
                        new TimeAxis(LocalDateTime.of(2000, 1, 11, 0, 0), Span.dekads(1), 4),
                        Map.of("depth", depth),
                        Map.of("area", 3.5))),
                Map.of("record", "abc"));
        assertThat(Wire.read(Wire.write(out -> DatasetWire.write(sent, out)), DatasetWire::read))
                .usingRecursiveComparison()
                .withEqualsForType(Double::equals, Double.class)
                .isEqualTo(sent);
    }

    @Test
    void twoBuildsMayShareAFolder() throws IOException {
        IntStream.range(0, 2)
                .parallel()
                .mapToObj(build -> Trainer.train(RICH, data, null, bench.resources(2), TrainingListener.SILENT))
                .toList()
                .forEach(this::assertSameAsUnbroken);
        assertThat(bench.files()).hasSize(3);
    }

    @Test
    void aDamagedCheckpointCostsOnlyItsOwnRun() throws IOException {
        train(RICH, bench.resources(1));
        int all = bench.updates.getAndSet(0);
        Path file = bench.files().get(0);
        byte[] bytes = Files.readAllBytes(file);
        bytes[bytes.length / 2] ^= 1;
        Files.write(file, bytes);
        assertSameAsUnbroken(train(RICH, bench.resources(1)));
        assertThat(bench.updates.get()).isBetween(1, all - 1);
        assertThat(log)
                .contains("2 of 3 restarts are taken from earlier builds")
                .anyMatch(line -> line.contains("damaged"));
    }

    @Test
    void aCheckpointThatCannotBeWrittenLeavesTheOthers() throws IOException {
        assertThatThrownBy(() -> train(RICH, bench.resources(1, 5))).isInstanceOf(OutOfTimeException.class);
        Path aside = bench.folder.resolveSibling("aside");
        TrainingResources sound = bench.resources(1);
        TrainingResources failing = new TrainingResources(sound.workers(), sound.checkpoints(), () -> {
            try {
                if (Files.isDirectory(bench.folder)) {
                    Files.move(bench.folder, aside);
                    Files.createFile(bench.folder);
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return Duration.ofDays(1);
        });
        assertThatThrownBy(() -> train(RICH, failing))
                .isInstanceOf(HydroException.class)
                .hasMessageContainingAll("cannot write a checkpoint", "carries on");
        Files.delete(bench.folder);
        Files.move(aside, bench.folder);
        assertSameAsUnbroken(train(RICH, bench.resources(1)));
    }

    @Test
    void moreRestartsTrainOnlyTheNewOnesAndTheBestOnValidationIsShipped() {
        String training = "training: {epochs: 2, batch: 400, restarts: %d}";
        train(Reservoir.spec(PERIODS, training.formatted(3)), bench.resources(2));
        assertThat(bench.updates.getAndSet(0)).isEqualTo(3 * 4);
        Trainer.Result five = train(Reservoir.spec(PERIODS, training.formatted(5)), bench.resources(2));
        assertThat(bench.updates).hasValue(2 * 4);
        Restart best = five.restarts().stream()
                .min(Comparator.comparingDouble(restart -> reservoir.error(
                        reservoir.predict(restart.model()).hydrograph(), Reservoir.VALIDATION, Reservoir.TEST)))
                .orElseThrow();
        assertThat(Reservoir.weights(five.shipped()))
                .isEqualTo(Reservoir.weights(reservoir.train(
                        Reservoir.spec(PERIODS, "training: {epochs: 2, batch: 400, seed: " + best.seed() + "}"))));
    }

    @Test
    void aRestartThatDivergesIsLeftOut() {
        ModelSpec spec = Reservoir.spec(PERIODS, "training: {epochs: 1, restarts: 3}");
        TrainingResources resources = bench.resources(1);
        CheckpointFolder checkpoints = resources.checkpoints();
        checkpoints.save(checkpoints.fileOf(spec, 2, ""), Checkpoint.START.failed(1, "it diverged"));
        assertThat(train(spec, resources).restarts())
                .extracting(Restart::divergence)
                .containsExactly("", "it diverged", "");
        assertThat(log).contains("1 of 3 restarts diverged, and are left out. Seed 2: it diverged");
        assertThatThrownBy(
                        () -> train(Reservoir.spec(PERIODS, "training: {learningRate: 1e30, restarts: 2}"), resources))
                .isInstanceOf(DivergenceException.class)
                .hasMessageContaining("2 of 2 restarts diverged");
    }

    @Test
    void checkpointsWaitForTheirInterval() {
        List<Checkpoint> taken = new ArrayList<>();
        new TimeSlice(() -> false, Duration.ofHours(1), taken::add).offer(() -> Checkpoint.START);
        assertThat(taken).isEmpty();
        new TimeSlice(() -> false, Duration.ZERO, taken::add).offer(() -> Checkpoint.START);
        assertThat(taken).hasSize(1);
    }
}
