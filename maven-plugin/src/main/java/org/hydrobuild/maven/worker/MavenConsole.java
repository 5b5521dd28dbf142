package org.hydrobuild.maven.worker;

import java.io.BufferedReader;
import java.io.Console;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.logging.Log;
import org.jspecify.annotations.Nullable;

/** The worker's words in Maven's log, under which a terminal also gets one line of progress that rewrites itself. */
public final class MavenConsole {
    private static final int WIDTH = 79;

    private final Log log;
    private final boolean live;
    private final boolean interactive;
    private @Nullable BufferedReader in;
    private int shown;

    public MavenConsole(Log log, MavenSession session) {
        this.log = log;
        interactive = session.getRequest().isInteractiveMode();
        live = interactive && !session.isParallel() && log.isInfoEnabled() && onTerminal();
    }

    /** From JDK 22 to 24 there is a console even when output is redirected, and only {@code isTerminal} tells. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean onTerminal() {
        Console console = System.console();
        try {
            return console != null
                    && Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException before22) {
            return true;
        }
    }

    void info(String text) {
        progress("");
        text.lines().forEach(log::info);
    }

    void warn(String text) {
        progress("");
        text.lines().forEach(log::warn);
    }

    /** Puts a question to the user, unless Maven runs in batch mode or its input has ended. */
    Message prompt(String question) throws IOException {
        if (interactive) {
            if (in == null) {
                // What is typed comes in the terminal's own encoding. Only a goal that asks needs Java to know it.
                in = new BufferedReader(
                        new InputStreamReader(System.in, Charset.forName(System.getProperty("native.encoding"))));
            }
            System.out.print(question);
            System.out.flush();
            String line = in.readLine();
            if (line != null) {
                return new Message("answer", line);
            }
            System.out.println();
        }
        return new Message("answer");
    }

    /** Replaces the line of progress; an empty text removes it. */
    void progress(String text) {
        if (live && (shown > 0 || !text.isEmpty())) {
            String line = text.substring(0, Math.min(text.length(), WIDTH));
            System.out.print("\r" + line + " ".repeat(Math.max(0, shown - line.length())) + "\r");
            System.out.flush();
            shown = line.length();
        }
    }
}
