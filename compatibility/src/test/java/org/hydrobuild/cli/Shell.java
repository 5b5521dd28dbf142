package org.hydrobuild.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.util.List;
import org.hydrobuild.cli.command.Commands;
import org.hydrobuild.pipeline.project.DataCache;
import picocli.CommandLine;

/** Opens the command line, which is no Java API, to the tests of another package. */
public final class Shell {
    private Shell() {}

    /** Runs a command that must succeed, and gives its standard output. */
    public static String run(List<String> arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Hydro.execute(arguments, new PrintWriter(out), new PrintWriter(err), false);
        assertThat(code).as("%s", err).isZero();
        return out.toString();
    }

    public static CommandLine commands() {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        Terminal terminal = new Terminal(nowhere, nowhere, false);
        return Commands.parser(terminal, new DataCache()).addMixin("terminal", terminal);
    }
}
