package org.hydrobuild.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.hydrobuild.cli.command.Commands;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.MissingDataException;
import org.hydrobuild.pipeline.MissedGateException;
import org.hydrobuild.pipeline.project.DataCache;
import org.hydrobuild.training.job.OutOfTimeException;
import picocli.CommandLine;

/** The {@code hydro} program: runs a command, and turns its outcome into a message and an exit code. */
public final class Hydro {
    static final int MISTAKE = 1;
    static final int USAGE = 2;
    static final int GATE_MISSED = 3;
    static final int OUT_OF_TIME = 4;
    static final int DATA_NOT_THERE = 5;
    static final int BUG = 70;

    private Hydro() {}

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
        CommandLine commands = Commands.parser(terminal, new DataCache())
                .addMixin("terminal", terminal)
                .setOut(out)
                .setErr(err);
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
            // Only the data of a prediction may yet come, so that a scheduler should try again.
            if (mistake instanceof MissingDataException
                    && commands.getParseResult()
                            .subcommand()
                            .commandSpec()
                            .name()
                            .equals("predict")) {
                return DATA_NOT_THERE;
            }
            return mistake instanceof MissedGateException ? GATE_MISSED : MISTAKE;
        } catch (RuntimeException bug) {
            bug.printStackTrace(err);
            return BUG;
        }
    }

    /** Runs one command, and turns whatever a user can mend into a {@link HydroException}. */
    static void run(CommandLine commands, List<String> arguments) {
        try {
            new CommandLine.RunLast().execute(commands.parseArgs(arguments.toArray(String[]::new)));
        } catch (CommandLine.ExecutionException | OutOfMemoryError failure) {
            Optional<HydroException> mistake = Diagnosis.of(failure);
            if (mistake.isPresent()) {
                throw mistake.get();
            }
            throw failure;
        }
    }
}
