package org.hydrobuild.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The worker as a process, with this test in Maven's place. */
@Timeout(120)
class WorkerTest {
    @TempDir
    Path folder;

    private static Process start(Class<?> main, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--add-modules=jdk.incubator.vector",
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command).redirectErrorStream(true).start();
    }

    @Test
    void haltsInTheMiddleOfTrainingWhenItsPipeCloses() throws Exception {
        RiverProject.createIn(folder).edit("epochs: 10", "epochs: 1000000");
        Process worker = start(Worker.class);
        try {
            PrintWriter maven = new PrintWriter(worker.outputWriter(StandardCharsets.UTF_8), true);
            maven.println("@hydro run train " + URLEncoder.encode("--project=" + folder, StandardCharsets.UTF_8));
            BufferedReader lines = worker.inputReader(StandardCharsets.UTF_8);
            for (String line = lines.readLine(); !line.startsWith("@hydro progress"); line = lines.readLine()) {
                assertThat(line).doesNotStartWith("@hydro failed");
                if (line.matches("@hydro (content|listing).*")) {
                    maven.println("@hydro answer");
                }
            }
            maven.close();
            assertThat(worker.waitFor(20, TimeUnit.SECONDS)).isTrue();
        } finally {
            worker.destroyForcibly();
        }
    }

    @Test
    void aSecondBuildWaitsForTheFolder() throws Exception {
        RiverProject project = RiverProject.createIn(folder);
        PrintWriter silent = new PrintWriter(Writer.nullWriter());
        Closeable firstBuild = new Terminal(silent, silent, false).lock(folder.resolve("target/hydro"));
        Process second = start(Hydro.class, "compile", "--project=" + folder);
        try {
            assertThat(second.inputReader(StandardCharsets.UTF_8)
                            .lines()
                            .anyMatch(line -> line.startsWith("Waiting for another build")))
                    .isTrue();
            assertThat(project.result("model.hydro.yaml")).doesNotExist();
            firstBuild.close();
            assertThat(second.waitFor()).isZero();
            assertThat(project.result("model.hydro.yaml")).exists();
        } finally {
            second.destroyForcibly();
        }
    }
}
