package org.hydrobuild.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assumptions.assumeThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletionException;
import org.hydrobuild.atomic.AtomicFiles;
import org.hydrobuild.dsl.HydroException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** A machine that runs out of memory or disk is no fault in Hydro. */
@Timeout(120)
class ExhaustionTest {
    private static final String NETWORK = "{dense: {units: 4, activation: tanh}}";

    @TempDir
    Path folder;

    /** The log of a command that fails in a JVM with a small heap. */
    private String failure(String command) throws IOException, InterruptedException {
        Process hydro = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "--add-modules=jdk.incubator.vector",
                        "-Xmx64m",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Hydro.class.getName(),
                        command,
                        "--project=" + folder)
                .redirectErrorStream(true)
                .start();
        String log = new String(hydro.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(hydro.waitFor()).as(log).isEqualTo(Hydro.MISTAKE);
        assertThat(log).doesNotContain("\tat ").contains("-Xmx");
        return log;
    }

    private static void run(Runnable command) {
        Hydro.run(new CommandLine(CommandSpec.wrapWithoutInspection(command)), List.of());
    }

    @Test
    void refusesANetworkThatCannotFitBeforeTrainingIt() throws Exception {
        RiverProject.createIn(folder).edit(NETWORK, "{lstm: {units: 8000}}");
        // Four gates over one input, the state and a bias, and then the output: 4 * 8000 * 8002 + 8001.
        assertThat(failure("train")).contains("256,072,001 weights", "at least 6.7 GiB", "`units`");
    }

    @Test
    void refusesASearchWithATrialThatCannotFit() throws Exception {
        RiverProject project = RiverProject.createIn(folder);
        project.edit(NETWORK, "{lstm: {units: 4}}");
        project.edit("train: 2010..2011", "train: 2010..2010, validation: 2011..2011");
        project.edit("gates:", "tune: {vary: {\"network[1].lstm.units\": [4, 16384]}}\ngates:");
        assertThat(failure("tune")).contains("1,073,889,281 weights");
    }

    @Test
    void explainsRunningOutInTheMiddleOfTraining() throws Exception {
        RiverProject project = RiverProject.createIn(folder);
        project.edit(NETWORK, "{lstm: {units: 512}}");
        project.edit("length: 10d", "length: 360d");
        assertThat(failure("train")).contains("out of memory with a heap of", "a shorter window", "-Xmx1g");
    }

    @Test
    void advisesNoLargerHeapWhereItWouldNotHelp() {
        assertThatThrownBy(() -> run(() -> {
                    throw new CompletionException(new OutOfMemoryError("Requested array size exceeds VM limit"));
                }))
                .isInstanceOf(HydroException.class)
                .hasMessageContaining("fewer units")
                .hasMessageNotContaining("-Xmx");
    }

    @Test
    void namesAFullDiskWhateverItsWriterMadeOfIt() throws IOException {
        Path full = Path.of("/dev/full");
        assumeThat(full).exists();
        Path result = Files.writeString(folder.resolve("metrics.csv"), "the last scores");
        assertThatThrownBy(() -> run(() -> {
                    try {
                        AtomicFiles.write(result, staging -> Files.writeString(full, "new scores"));
                    } catch (IOException e) {
                        throw new HydroException("close any program that has it open", e);
                    }
                }))
                .isInstanceOf(HydroException.class)
                .hasMessageContainingAll(result.toString(), "disk is full")
                .hasMessageNotContaining("close");
        assertThat(result).hasContent("the last scores");
    }
}
