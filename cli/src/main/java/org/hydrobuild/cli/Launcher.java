package org.hydrobuild.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.module.ModuleFinder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Starts the runnable jar. A manifest cannot ask for the Vector API, which training needs and which gives predictions
 * the bits that were validated, so the program runs in a second JVM that has it.
 */
public final class Launcher {
    private static final String VECTOR = "jdk.incubator.vector";
    private static final String PARENT = "hydro.launcher";

    /** Options that claim a port or a file, which two JVMs cannot share. */
    private static final Pattern EXCLUSIVE = Pattern.compile(
            "-(agentlib|agentpath|javaagent|Xrun|Xlog|Dcom\\.sun\\.management|XX:StartFlightRecording).*");

    private Launcher() {}

    public static void main(String[] arguments) throws InterruptedException {
        Long parent = Long.getLong(PARENT);
        if (parent != null) {
            follow(parent);
        } else if (ModuleLayer.boot().findModule(VECTOR).isEmpty()
                && ModuleFinder.ofSystem().find(VECTOR).isPresent()
                && ModuleLayer.boot().findModule("java.management").isPresent()) {
            Optional<Process> child = start(arguments);
            if (child.isPresent()) {
                System.exit(attend(child.get()));
            }
        }
        Hydro.main(arguments);
    }

    /** Halts soon after the launcher, even if that ends by {@code kill -9}. */
    private static void follow(long launcher) {
        Thread watch = new Thread(() -> {
            ProcessHandle.of(launcher).ifPresent(process -> process.onExit().join());
            Runtime.getRuntime().halt(Hydro.BUG);
        });
        watch.setDaemon(true);
        watch.start();
    }

    /** Nothing where a second JVM cannot be had, and this one has to do with plain loops. */
    private static Optional<Process> start(String[] arguments) {
        List<String> options = ManagementFactory.getRuntimeMXBean().getInputArguments();
        if (options.stream().anyMatch(EXCLUSIVE.asMatchPredicate())) {
            return Optional.empty();
        }
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        // Past its limit of traps the JIT now and then leaves the engine's products unvectorised; see docs/speed.md.
        command.add("-XX:PerMethodTrapLimit=1000000");
        command.addAll(options);
        command.addAll(List.of(
                "--add-modules=" + VECTOR,
                "-D" + PARENT + "=" + ProcessHandle.current().pid(),
                "-cp",
                System.getProperty("java.class.path"),
                Launcher.class.getName()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).inheritIO().redirectError(ProcessBuilder.Redirect.PIPE);
        // Their options are among those above.
        List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS").forEach(builder.environment()::remove);
        try {
            return Optional.of(builder.start());
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** Passes on the child's errors, but for the JVM's notice about the module, which would have cron send mail. */
    private static int attend(Process child) throws InterruptedException {
        Runtime.getRuntime().addShutdownHook(new Thread(child::destroy));
        try (BufferedReader errors = child.errorReader(StandardCharsets.ISO_8859_1)) {
            for (String line = errors.readLine(); line != null; line = errors.readLine()) {
                if (!line.startsWith("WARNING: Using incubator modules")) {
                    System.err.writeBytes((line + System.lineSeparator()).getBytes(StandardCharsets.ISO_8859_1));
                }
            }
        } catch (IOException closed) {
            // The child has ended, and its exit code tells how.
        }
        return child.waitFor();
    }
}
