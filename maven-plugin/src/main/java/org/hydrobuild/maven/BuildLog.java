package org.hydrobuild.maven;

import java.io.Console;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.logging.Log;

/** The worker's words in Maven's log, under which a terminal also gets one line of progress that rewrites itself. */
final class BuildLog {
    private static final int WIDTH = 79;

    private final Log log;
    private final boolean live;
    private int shown;

    BuildLog(Log log, MavenSession session) {
        this.log = log;
        this.live = session.getRequest().isInteractiveMode()
                && !session.isParallel()
                && log.isInfoEnabled()
                && onTerminal();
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
