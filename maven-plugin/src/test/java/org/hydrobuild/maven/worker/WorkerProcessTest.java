package org.hydrobuild.maven.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkerProcessTest {
    private final List<Message> heard = new ArrayList<>();

    /** Plays a worker: echoes its command as a message, then ends as the first argument says. */
    public static final class Actor {
        private Actor() {}

        public static void main(String[] arguments) throws IOException {
            String command = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)).readLine();
            System.out.print("native noise");
            System.out.println(command);
            if (arguments[0].equals("crash")) {
                IntStream.rangeClosed(1, 100).forEach(line -> System.err.println("line " + line + "."));
                System.exit(134);
            }
            System.out.println(arguments[0]);
        }
    }

    private void run(String ending, String... arguments) throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder actor =
                new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), Actor.class.getName(), ending);
        // A JVM announces these before it says anything else.
        List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS").forEach(actor.environment()::remove);
        try (WorkerProcess worker = new WorkerProcess(actor)) {
            worker.run(List.of(arguments), message -> {
                heard.add(message);
                return Optional.empty();
            });
        }
    }

    @Test
    void passesAnyTextUnchanged() throws Exception {
        String[] arguments = {"train", "--project=C:\\my rivers\\石狩", "", "a\"b'$c %d+\n@hydro done"};
        run("@hydro done", arguments);
        assertThat(heard).containsExactly(new Message("info", "native noise"), new Message("run", arguments));
    }

    @Test
    void failsTheBuildWithTheWorkersMessage() {
        assertThatThrownBy(() -> run("@hydro failed no+variable", "compile"))
                .isInstanceOf(MojoFailureException.class)
                .hasMessage("no variable");
    }

    /** The JVM prints the flags that it took, and then ends for want of a main class. */
    @ParameterizedTest
    @CsvSource({"-Xss2m, 1000000", "-XX:PerMethodTrapLimit=77, 77"})
    void raisesTheLimitOfTrapsUnlessTheUserSetsIt(String own, String limit, @TempDir Path folder) throws IOException {
        Job job = new Job(
                "train",
                Path.of(System.getProperty("java.home"), "bin", "java"),
                WorkerSetup.NONE.withJvmArguments(List.of("-XX:+PrintCommandLineFlags", own)));
        try (WorkerProcess worker = new WorkerProcess(job, List.of(folder), folder)) {
            assertThatThrownBy(() -> worker.run(job.arguments(), message -> Optional.empty()))
                    .hasMessageContaining("-XX:PerMethodTrapLimit=" + limit + " ");
        }
    }

    @Test
    void reportsACrashWithTheLastLines() {
        assertThatThrownBy(() -> run("crash", "train"))
                .isInstanceOf(MojoExecutionException.class)
                .hasMessageContainingAll("exit code 134", "native code", "line 71.", "line 100.")
                .hasMessageNotContaining("line 70.");
    }
}
