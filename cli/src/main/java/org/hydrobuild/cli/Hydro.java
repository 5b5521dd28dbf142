package org.hydrobuild.cli;

import java.io.Closeable;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.util.List;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.model.HydroVersion;
import org.hydrobuild.training.OutOfTimeException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The {@code hydro} program. */
@Command(
        name = "hydro",
        description = "Compiles, trains, validates and packages river models, and predicts with them.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        subcommands = {CommandLine.HelpCommand.class},
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:done",
            "1:a mistake in a definition or in the data",
            "2:a mistake on the command line",
            "3:a gate was missed",
            "4:the time budget is spent",
            "5:predict: data is missing or too old, and may yet come",
            "70:a fault in Hydro"
        })
public final class Hydro {
    static final int MISTAKE = 1;
    static final int USAGE = 2;
    static final int GATE_MISSED = 3;
    static final int OUT_OF_TIME = 4;
    static final int DATA_NOT_THERE = 5;
    static final int BUG = 70;

    private final Host host;

    private Hydro(Host host) {
        this.host = host;
    }

    @Command(description = "Starts a project from data files: writes a POM and a commented definition.")
    void init(@Mixin Init init) throws IOException {
        init.run(host);
    }

    @Command(description = "Checks the definitions, and writes the canonical spec of each model.")
    void compile(@Mixin Project project, @Mixin Compile compile) throws IOException {
        inTurn(project, () -> compile.run(project, host));
    }

    @Command(description = "Trains the models that are out of date, and says why they are.")
    void train(@Mixin Project project, @Mixin Compile compile, @Mixin Data data, @Mixin Train train)
            throws IOException {
        inTurn(project, () -> compile.run(project, host), () -> train.run(project, data, host));
    }

    @Command(description = "Scores the models, writes their reports, and enforces their gates.")
    void validate(
            @Mixin Project project, @Mixin Compile compile, @Mixin Data data, @Mixin Train train, @Mixin ModelJar jar)
            throws IOException {
        inTurn(
                project,
                () -> compile.run(project, host),
                () -> train.run(project, data, host),
                new Validate(project, data, jar, train.threads(), host)::run);
    }

    @Command(name = "package", description = "Builds the jar of the models, once they have passed their gates.")
    void pack(@Mixin Project project, @Mixin Compile compile, @Mixin Data data, @Mixin Train train, @Mixin ModelJar jar)
            throws IOException {
        inTurn(
                project,
                () -> compile.run(project, host),
                () -> train.run(project, data, host),
                new Validate(project, data, jar, train.threads(), host)::run,
                () -> jar.run(project, host));
    }

    @Command(description = "Searches the settings that a tune block varies, and writes the winner's definition.")
    void tune(@Mixin Project project, @Mixin Compile compile, @Mixin Data data, @Mixin Tune tune) throws IOException {
        inTurn(project, () -> tune.run(project, compile, data, host));
    }

    @Command(description = "Shows which gauges and lags the predictions of a flood rest on.")
    void explain(
            @Mixin Project project,
            @Mixin Compile compile,
            @Mixin Data data,
            @Mixin Train train,
            @Mixin ModelJar jar,
            @Mixin Explain explain)
            throws IOException {
        inTurn(
                project,
                () -> compile.run(project, host),
                () -> train.run(project, data, host),
                () -> explain.run(project, data, jar, train.threads(), host));
    }

    @Command(description = "Predicts with a packaged model from new files: the latest forecast, or a series.")
    void predict(@Mixin Predict predict) throws IOException {
        predict.run(host);
    }

    @Command(description = "Writes models as ONNX: the project's, once they have passed their gates, or a jar's.")
    void export(
            @Mixin Project project, @Mixin Compile compile, @Mixin Data data, @Mixin Train train, @Mixin Export export)
            throws IOException {
        if (!export.isOfProject()) {
            export.ofJar(project, host);
            return;
        }
        inTurn(
                project,
                () -> compile.run(project, host),
                () -> train.run(project, data, host),
                // With no --jar, which would pass for the jar to export.
                new Validate(project, data, new ModelJar(), train.threads(), host)::run,
                () -> export.ofProject(project, host));
    }

    @Command(description = "Reads the data, describes it, and writes series.csv.")
    void inspect(@Mixin Project project, @Mixin Compile compile, @Mixin Data data) throws IOException {
        inTurn(project, new Inspect(project, compile, data, host)::run);
    }

    @Command(description = "Describes this machine, and checks the engine that would train.")
    void doctor(@Mixin Doctor doctor, @Mixin EngineOptions engines) {
        doctor.run(engines, host);
    }

    private interface Step {
        void run() throws IOException;
    }

    /** Runs a command's steps, of which the last is its own, while no other build can touch the output folder. */
    @SuppressWarnings("try")
    private void inTurn(Project project, Step... steps) throws IOException {
        try (Closeable lock = host.lock(project.output())) {
            for (int i = project.alone() ? steps.length - 1 : 0; i < steps.length; i++) {
                steps[i].run();
            }
        }
    }

    @SuppressWarnings("SystemConsoleNull")
    public static void main(String[] arguments) {
        System.exit(execute(
                List.of(arguments),
                new PrintWriter(System.out, true, StandardCharsets.UTF_8),
                new PrintWriter(System.err, true, StandardCharsets.UTF_8),
                System.console() != null));
    }

    /** Runs one command for a shell, and gives its exit code. */
    static int execute(List<String> arguments, PrintWriter out, PrintWriter err, boolean live) {
        Terminal terminal = new Terminal(out, err, live);
        CommandLine commands =
                commands(terminal).addMixin("terminal", terminal).setOut(out).setErr(err);
        try {
            run(commands, arguments);
            if (out.checkError()) {
                throw new HydroException(
                        "the standard output was cut short; check the disk or the pipe that it goes to");
            }
            return 0;
        } catch (CommandLine.ParameterException mistake) {
            err.println(mistake.getMessage());
            mistake.getCommandLine().usage(err);
            return USAGE;
        } catch (HydroException mistake) {
            terminal.progress("");
            err.println(mistake.getMessage());
            if (mistake instanceof OutOfTimeException) {
                return OUT_OF_TIME;
            }
            if (mistake instanceof DataNotThere) {
                return DATA_NOT_THERE;
            }
            return mistake instanceof MissedGate ? GATE_MISSED : MISTAKE;
        } catch (RuntimeException bug) {
            bug.printStackTrace(err);
            return BUG;
        }
    }

    static CommandLine commands(Host host) {
        CommandLine commands = new CommandLine(new Hydro(host)).setExpandAtFiles(false);
        commands.getCommandSpec().version("Hydro " + HydroVersion.current());
        return commands;
    }

    /** Runs one command, and turns whatever a user can mend into a {@link HydroException}. */
    static void run(CommandLine commands, List<String> arguments) {
        try {
            new CommandLine.RunLast().execute(commands.parseArgs(arguments.toArray(String[]::new)));
        } catch (CommandLine.ExecutionException failure) {
            Throwable cause = failure.getCause();
            if (cause instanceof HydroException mistake) {
                throw mistake;
            } else if (cause instanceof InvalidPathException path) {
                throw new HydroException(
                        path.getInput() + " cannot be a path here (" + path.getReason()
                                + "); rename it, or use a UTF-8 locale",
                        cause);
            } else if (cause instanceof IOException || cause instanceof UncheckedIOException) {
                throw new HydroException(
                        "cannot read or write a file: " + cause.getMessage()
                                + ". Check that the disk has room and that the folder may be written.",
                        cause);
            }
            throw failure;
        } catch (OutOfMemoryError e) {
            throw new HydroException(
                    "out of memory with a heap of " + (Runtime.getRuntime().maxMemory() >> 20)
                            + " MB. Lower the batch size, or give Java more; under Maven, -Dhydro.jvmArguments=-Xmx8g.",
                    e);
        }
    }
}
