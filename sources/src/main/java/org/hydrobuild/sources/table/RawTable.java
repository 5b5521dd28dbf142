package org.hydrobuild.sources.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.sources.fetch.SourceFile;
import org.jspecify.annotations.Nullable;

/**
 * Rows of cells, kept as positions in one text so that a million rows need no object for each cell. Cell {@code k} of
 * the whole table runs from {@code bounds[2k]} to {@code bounds[2k + 1]}; a row's cells start at {@code firstCell[row]}.
 */
public final class RawTable {
    final SourceFile file;

    private final boolean ofText;
    private String content;
    private int[] bounds = new int[64];
    private int[] firstCell = new int[16];
    private int[] lines = new int[16];
    private int cells;
    private int rows;
    private @Nullable StringBuilder composed;

    /** An empty table, to be filled by {@link #addCell} and {@link #endRow} with parts of a text. */
    RawTable(SourceFile file, String content) {
        this.file = file;
        this.content = content;
        ofText = !content.isEmpty();
    }

    /** An empty table, to be filled by {@link #addRow}. */
    public RawTable(SourceFile file) {
        this(file, "");
    }

    void expect(int moreCells) {
        bounds = Arrays.copyOf(bounds, 2 * (cells + moreCells));
    }

    void addCell(int start, int end) {
        if (2 * cells == bounds.length) {
            expect(cells / 2 + 16);
        }
        bounds[2 * cells] = start;
        bounds[2 * cells++ + 1] = end;
    }

    void endRow(int line) {
        if (rows + 1 == firstCell.length) {
            firstCell = Arrays.copyOf(firstCell, rows * 2);
            lines = Arrays.copyOf(lines, rows * 2);
        }
        lines[rows++] = line;
        firstCell[rows] = cells;
    }

    public void addRow(int line, List<String> texts) {
        if (composed == null) {
            composed = new StringBuilder(content);
        }
        for (String text : texts) {
            int start = composed.length();
            addCell(start, composed.append(Splitter.trim(text)).length());
        }
        endRow(line);
    }

    /** Adds a row for {@link Table#single}. */
    public void addReading(int line, String time, String value, String flag) {
        addRow(line, List.of(time, value, flag));
    }

    String content() {
        if (composed != null) {
            content = composed.toString();
            composed = null;
        }
        return content;
    }

    public int rows() {
        return rows;
    }

    public int line(int row) {
        return lines[row];
    }

    public int width(int row) {
        return firstCell[row + 1] - firstCell[row];
    }

    /** The width without the empty cells at the end. */
    public int usedWidth(int row) {
        int width = width(row);
        while (width > 0 && isBlank(row, width - 1)) {
            width--;
        }
        return width;
    }

    int start(int row, int column) {
        return column < width(row) ? bounds[2 * (firstCell[row] + column)] : 0;
    }

    int end(int row, int column) {
        return column < width(row) ? bounds[2 * (firstCell[row] + column) + 1] : 0;
    }

    public boolean isBlank(int row, int column) {
        return start(row, column) == end(row, column);
    }

    /** The rows that are neither empty nor comments. */
    public int[] contentRows() {
        return IntStream.range(0, rows).filter(this::hasContent).toArray();
    }

    boolean hasContent(int row) {
        return usedWidth(row) > 0 && !isComment(row);
    }

    /** Refuses a row with fewer or more cells than its format allows. */
    public void checkWidths(int[] checked, int least, int most) {
        for (int row : checked) {
            if (width(row) < least || usedWidth(row) > most) {
                String cause =
                        "the row has " + width(row) + " cells, but should have " + (width(row) < least ? least : most);
                throw error(row, cause, "Correct or remove it, or export the file again");
            }
        }
    }

    public HydroException error(int row, String cause, String cure) {
        return file.error(line(row), cause, cure);
    }

    boolean isComment(int row) {
        if (isBlank(row, 0)) {
            return false;
        }
        int start = start(row, 0);
        // A spreadsheet's error values start like a comment.
        return content().startsWith("//", start)
                || (content().charAt(start) == '#' && !text(row, 0).matches("#[A-Z/0]+[!?]|#N/A|#NV"));
    }

    /** Whether the text ends with this cell, and so may have been cut within it. */
    boolean breaksOffAt(int row, int column) {
        return ofText && !isBlank(row, column) && end(row, column) == content.length();
    }

    /** A row as it was written, if the table is of text. */
    public String written(int row) {
        return content().substring(start(row, 0), end(row, width(row) - 1));
    }

    /** A cell's text; empty beyond the end of the row. */
    public String text(int row, int column) {
        return content().substring(start(row, column), end(row, column)).replace("\"\"", "\"");
    }

    public List<String> texts(int row) {
        return IntStream.range(0, width(row))
                .mapToObj(column -> text(row, column))
                .toList();
    }
}
