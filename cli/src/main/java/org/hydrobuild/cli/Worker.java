package org.hydrobuild.cli;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.hydrobuild.cli.command.Commands;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.pipeline.project.DataCache;
import picocli.CommandLine;

/** The process that the Maven plugin forks. It runs the commands that come down its standard input. */
public final class Worker {
    private Worker() {}

    public static void main(String[] unused) {
        BlockingQueue<String> fromMaven = new LinkedBlockingQueue<>();
        MavenContext maven = new MavenContext(fromMaven, utf8(FileDescriptor.out));
        // Whatever a definition or a library prints reaches Maven's log as plain lines.
        System.setOut(utf8(FileDescriptor.err));
        System.setErr(System.out);
        Thread watch = new Thread(() -> listen(fromMaven), "hydro-watches-maven");
        watch.setDaemon(true);
        watch.start();
        DataCache cache = new DataCache();
        try {
            while (true) {
                serve(Commands.parser(maven, cache), maven);
            }
        } catch (Throwable bug) {
            bug.printStackTrace();
            Runtime.getRuntime().halt(Hydro.BUG);
        }
    }

    private static void serve(CommandLine commands, MavenContext maven) {
        try {
            Hydro.run(commands, maven.receive());
            maven.send("done");
        } catch (HydroException | CommandLine.ParameterException fault) {
            maven.send("failed", String.valueOf(fault.getMessage()));
        }
    }

    /** The pipe closes however Maven ends, even by {@code kill -9}. All state is safe to abandon at any moment. */
    private static void listen(BlockingQueue<String> fromMaven) {
        try {
            new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
                    .lines()
                    .forEach(fromMaven::add);
        } finally {
            ProcessHandle.current().descendants().forEach(ProcessHandle::destroy);
            Runtime.getRuntime().halt(0);
        }
    }

    private static PrintStream utf8(FileDescriptor stream) {
        return new PrintStream(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
    }
}
