package org.hydrobuild.cli.command;

import java.io.Writer;
import java.util.function.Consumer;

/** Hands text on in whole lines, many at a time, without the last line break. */
final class LineWriter extends Writer {
    private static final int BATCH = 1 << 14;

    private final Consumer<String> lines;
    private final StringBuilder pending = new StringBuilder();

    LineWriter(Consumer<String> lines) {
        this.lines = lines;
    }

    @Override
    public void write(char[] text, int offset, int length) {
        pending.append(text, offset, length);
        if (pending.length() > BATCH) {
            flush();
        }
    }

    @Override
    public void flush() {
        int end = pending.lastIndexOf("\n");
        if (end >= 0) {
            lines.accept(pending.substring(0, end));
            pending.delete(0, end + 1);
        }
    }

    @Override
    public void close() {
        flush();
    }
}
