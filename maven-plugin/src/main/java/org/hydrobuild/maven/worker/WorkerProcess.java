package org.hydrobuild.maven.worker;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;

/**
 * The forked JVM. Commands and answers go over its standard input, so that no path needs quoting and no secret shows in
 * a process list or a file. The worker halts when that pipe closes, which happens however Maven ends.
 */
final class WorkerProcess implements AutoCloseable {
    private static final String MAIN = "org.hydrobuild.cli.Worker";
    private static final int LAST_LINES = 30;

    private final Process process;
    private final BufferedReader from;
    private final Writer to;

    /** Hears the worker, and answers it where it waits for an answer. */
    interface Listener {
        Optional<Message> hear(Message message) throws IOException;
    }

    WorkerProcess(Job job, List<Path> classPath, Path directory) throws IOException {
        this(launcher(job, classPath, directory));
    }

    WorkerProcess(ProcessBuilder launcher) throws IOException {
        process = launcher.redirectErrorStream(true).start();
        from = process.inputReader(StandardCharsets.UTF_8);
        to = process.outputWriter(StandardCharsets.UTF_8);
    }

    private static ProcessBuilder launcher(Job job, List<Path> classPath, Path directory) {
        List<String> command = new ArrayList<>();
        command.add(job.java().toString());
        command.add("--add-modules=jdk.incubator.vector");
        // Past its limit of traps the JIT now and then leaves the engine's products unvectorised; see docs/speed.md.
        command.add("-XX:PerMethodTrapLimit=1000000");
        command.addAll(job.setup().jvmArguments());
        command.add(MAIN);
        ProcessBuilder launcher = new ProcessBuilder(command).directory(directory.toFile());
        launcher.environment().putAll(job.setup().environment());
        String jars = classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
        launcher.environment().put("CLASSPATH", jars);
        return launcher;
    }

    /**
     * Runs one command to its end.
     *
     * @throws MojoFailureException if the command found a fault that the user can mend
     * @throws MojoExecutionException if the worker crashed
     */
    void run(List<String> arguments, Listener listener)
            throws IOException, MojoFailureException, MojoExecutionException {
        Deque<String> lastLines = new ArrayDeque<>();
        send(new Message("run", arguments));
        for (String line = from.readLine(); line != null; line = from.readLine()) {
            // Native code may leave an unfinished line in front of a message.
            int marker = line.indexOf(Message.MARKER);
            String plain = marker < 0 ? line : line.substring(0, marker);
            if (!plain.isBlank() && !plain.startsWith("WARNING: Using incubator modules")) {
                remember(lastLines, plain);
                listener.hear(new Message("info", plain));
            }
            if (marker < 0) {
                continue;
            }
            Message message = Message.parse(line.substring(marker));
            switch (message.kind()) {
                case "done" -> {
                    return;
                }
                case "failed" -> throw new MojoFailureException(message.field(0));
                case "info", "warn" -> remember(lastLines, message.field(0));
                default -> {}
            }
            listener.hear(message).ifPresent(this::send);
        }
        throw new MojoExecutionException(crashMessage(process.onExit().join().exitValue(), lastLines));
    }

    private void send(Message message) {
        try {
            to.write(message.line() + "\n");
            to.flush();
        } catch (IOException gone) {
            // The worker has died. What it last printed says why, and is read next.
        }
    }

    private static void remember(Deque<String> lastLines, String line) {
        lastLines.add(line);
        if (lastLines.size() > LAST_LINES) {
            lastLines.remove();
        }
    }

    private static String crashMessage(int exitCode, Deque<String> lastLines) {
        String cause = switch (exitCode) {
            case 137 -> " It was killed, perhaps because the machine ran out of memory.";
            case 134, 139 -> " It crashed in native code.";
            default -> "";
        };
        return "Hydro's worker stopped with exit code " + exitCode + "." + cause
                + (lastLines.isEmpty()
                        ? " It printed nothing."
                        : " Its last lines:\n  " + String.join("\n  ", lastLines));
    }

    boolean isAlive() {
        return process.isAlive();
    }

    @Override
    public void close() {
        try {
            to.close();
            if (process.waitFor(5, TimeUnit.SECONDS)) {
                return;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (IOException brokenPipe) {
            // Left to be killed below.
        }
        process.destroyForcibly();
    }
}
