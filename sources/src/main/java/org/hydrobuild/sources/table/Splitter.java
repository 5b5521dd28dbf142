package org.hydrobuild.sources.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.Source;
import org.hydrobuild.sources.fetch.Limits;
import org.hydrobuild.sources.fetch.SourceFile;
import org.hydrobuild.sources.text.Quote;

/**
 * Cuts text into a {@link RawTable}. Agencies surround their tables with free text, stray quotes and all, so a quote opens
 * a cell only where it also closes one.
 */
public final class Splitter {
    /** As a delimiter: any run of spaces and tabs. */
    public static final char WHITESPACE = ' ';

    private static final char[] CANDIDATES = {'\t', ';', ',', '|', WHITESPACE};
    private static final int SAMPLE_LINES = 200;
    private static final int QUOTED_CHARACTERS = 10_000;

    private final String text;
    private final char delimiter;
    private final RawTable raw;
    private int at;
    private int line = 1;

    private Splitter(SourceFile file, String text, char delimiter) {
        this.text = text;
        this.delimiter = delimiter;
        raw = new RawTable(file, text);
    }

    public static RawTable split(SourceFile file, char delimiter) {
        Splitter splitter = new Splitter(file, file.text(), delimiter);
        splitter.rows(Objects.requireNonNullElse(file.settings().skip(), 0));
        return splitter.raw;
    }

    /** The cells of the last lines that {@code skip} passes over, the nearest to the data first. */
    static List<List<String>> skipped(SourceFile file, char delimiter) {
        int skip = Math.min(
                Objects.requireNonNullElse(file.settings().skip(), 0),
                file.head().size());
        List<List<String>> rows = new ArrayList<>();
        for (String line : file.head().subList(Math.max(0, skip - TableHeader.DEPTH), skip)) {
            Splitter splitter = new Splitter(file, line, delimiter);
            try {
                splitter.rows(0);
            } catch (HydroException freeText) {
                continue;
            }
            if (splitter.raw.rows() > 0) {
                rows.add(0, splitter.raw.texts(0));
            }
        }
        return rows;
    }

    /** The first lines, which {@code skip} passes over. */
    static RawTable top(SourceFile file, char delimiter, int lines) {
        Splitter splitter = new Splitter(
                file,
                String.join(
                        "\n", file.head().subList(0, Math.min(lines, file.head().size()))),
                delimiter);
        while (splitter.at < splitter.text.length()) {
            splitter.row();
        }
        return splitter.raw;
    }

    /** The declared delimiter, or the one that leaves most of the text in cells that are numbers or times. */
    public static char delimiter(SourceFile file) {
        String declared = file.settings().delimiter();
        if (declared != null) {
            return declared.equals("tab") ? '\t' : declared.equals("space") ? WHITESPACE : declared.charAt(0);
        }
        List<String> lines = file.head().stream()
                .filter(line -> !line.startsWith("#") && line.chars().anyMatch(Character::isDigit))
                .toList();
        String sample = String.join("\n", lines.subList(Math.max(0, lines.size() - SAMPLE_LINES), lines.size()));
        char best = ';';
        long bestScore = -1;
        for (char candidate : CANDIDATES) {
            boolean decimalMark =
                    candidate == ',' && file.settings().decimal() == Source.Decimal.COMMA && !sample.contains("\"");
            Splitter trial = new Splitter(file, sample, candidate);
            long score = decimalMark ? -1 : trial.score();
            if (score > bestScore) {
                best = candidate;
                bestScore = score;
            }
        }
        return best;
    }

    static String describe(char delimiter) {
        return switch (delimiter) {
            case '\t' -> "tabs";
            case WHITESPACE -> "spaces";
            case ',' -> "commas";
            case ';' -> "semicolons";
            default -> Quote.of(String.valueOf(delimiter));
        };
    }

    static String trim(String cell) {
        int start = afterPadding(cell, 0, cell.length());
        return cell.substring(start, beforePadding(cell, start, cell.length()));
    }

    private long score() {
        while (at < text.length()) {
            row();
        }
        long typed = 0;
        int split = 0;
        for (int row = 0; row < raw.rows(); row++) {
            if (raw.width(row) > 1) {
                split++;
                for (String cell : raw.texts(row)) {
                    boolean known = CellType.of(cell) != CellType.TEXT;
                    // Spaces would cut the 12 out of "Mill 12" and gain by it, so a name counts for a sure delimiter
                    // too.
                    boolean name = delimiter != ','
                            && delimiter != WHITESPACE
                            && cell.chars().anyMatch(Character::isLetter);
                    typed += known || name
                            ? cell.chars().filter(Character::isLetterOrDigit).count()
                            : 0;
                }
            }
        }
        // A file of one column may hold delimiters in its title.
        return split > 0 && split * 4 >= raw.rows() && typed > 0 ? typed : -1;
    }

    private void rows(int skip) {
        while (at < text.length() && line <= skip) {
            while (!atLineEnd(at)) {
                at++;
            }
            nextLine();
        }
        int cells = 0;
        while (at < text.length()) {
            int start = at;
            int width = row();
            if (width > Limits.COLUMNS || at - start > Limits.LINE_CHARACTERS || raw.rows() > Limits.ROWS) {
                String ofRows = raw.rows() > Limits.ROWS
                        ? Limits.ROWS + " rows"
                        : Limits.LINE_CHARACTERS + " characters a line";
                String limit = width > Limits.COLUMNS ? Limits.COLUMNS + " columns" : ofRows;
                throw raw.error(
                        raw.rows() - 1, "is past the limit of " + limit, "Check that the file is a table, or split it");
            }
            cells += width;
            if (raw.rows() == 10_000) {
                raw.expect((int) (1.05 * cells / at * (text.length() - at)) + 16);
            }
        }
    }

    /** Reads one row, or one cell more than the limit allows, and returns its width. */
    private int row() {
        int first = line;
        int width = 0;
        boolean more = true;
        while (more && width <= Limits.COLUMNS) {
            while (!atLineEnd(at)
                    && isPadding(text.charAt(at))
                    && (delimiter == WHITESPACE || text.charAt(at) != delimiter)) {
                at++;
            }
            if (atLineEnd(at) && (width == 0 || delimiter == WHITESPACE)) {
                break;
            }
            if (!quotedCell()) {
                int start = at;
                while (!atLineEnd(at) && !isDelimiter(text.charAt(at))) {
                    at++;
                }
                cell(start, at);
            }
            width++;
            more = !atLineEnd(at);
            at += more ? 1 : 0;
        }
        raw.endRow(first);
        nextLine();
        return width;
    }

    private boolean quotedCell() {
        // Spreadsheets are told to keep a cell as text by ="...".
        int open = at < text.length() && text.charAt(at) == '=' ? at + 1 : at;
        if (open >= text.length() || text.charAt(open) != '"') {
            return false;
        }
        int breaks = 0;
        for (int i = open + 1; i < Math.min(text.length(), open + QUOTED_CHARACTERS); i++) {
            char c = text.charAt(i);
            if (c == '"' && text.startsWith("\"", i + 1)) {
                i++;
            } else if (c == '"') {
                int after = i + 1;
                while (!atLineEnd(after) && text.charAt(after) == ' ' && delimiter != WHITESPACE) {
                    after++;
                }
                if (!atLineEnd(after) && !isDelimiter(text.charAt(after))) {
                    return false;
                }
                cell(open + 1, i);
                at = after;
                line += breaks;
                return true;
            } else if (atLineEnd(i) && !text.startsWith("\r\n", i)) {
                if (startsRow(i + 1)) {
                    return false;
                }
                breaks++;
            }
        }
        return false;
    }

    /** Whether a line looks like a row of data, which two stray quotes must not swallow. */
    private boolean startsRow(int start) {
        int from = start;
        for (int i = start; !atLineEnd(i) && text.charAt(i) != '"' && i < start + 200; i++) {
            if (isDelimiter(text.charAt(i))) {
                CellType type = CellType.of(trim(text.substring(from, i)));
                if (type.isDate() || (type == CellType.NUMBER && delimiter != WHITESPACE)) {
                    return true;
                }
                from = i + 1;
            }
        }
        return false;
    }

    private void cell(int from, int to) {
        int start = afterPadding(text, from, to);
        raw.addCell(start, beforePadding(text, start, to));
    }

    private static int afterPadding(String text, int start, int end) {
        while (start < end && isPadding(text.charAt(start))) {
            start++;
        }
        return start;
    }

    private static int beforePadding(String text, int start, int end) {
        while (end > start && isPadding(text.charAt(end - 1))) {
            end--;
        }
        return end;
    }

    private void nextLine() {
        at += text.startsWith("\r\r\n", at) ? 3 : text.startsWith("\r\n", at) ? 2 : 1;
        line++;
    }

    private boolean atLineEnd(int position) {
        if (position >= text.length()) {
            return true;
        }
        char c = text.charAt(position);
        return c == '\n' || c == '\r';
    }

    private boolean isDelimiter(char c) {
        return c == delimiter || (delimiter == WHITESPACE && c == '\t');
    }

    private static boolean isPadding(char c) {
        return c <= ' ' || (c >= 0xa0 && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
    }
}
