package org.hydrobuild.sources.format;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A workbook, whichever version of Excel's format holds it.
 *
 * @param from1904 whether its dates count from 1904
 */
record Book(List<Sheet> sheets, boolean from1904) {
    /** @param rows hands each row that is stored to a receiver, in order */
    record Sheet(String name, boolean visible, Consumer<Consumer<Row>> rows) {}

    /**
     * @param number from 1
     * @param cells gives the cell in a column, from 0, or null
     */
    record Row(int number, int width, IntFunction<@Nullable Cell> cells) {}

    /**
     * @param text a number's digits, if it holds one
     * @param format the pattern by which it is shown, and {@code formatId} that of a built-in one
     */
    record Cell(
            String text,
            boolean isNumber,
            int formatId,
            @Nullable String format) {
        static Cell of(String text) {
            return new Cell(text, false, 0, null);
        }
    }
}
