package org.hydrobuild.sources.format;

import java.io.IOException;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.Source;
import org.hydrobuild.sources.fetch.Limits;
import org.hydrobuild.sources.fetch.SourceFile;
import org.hydrobuild.sources.format.Book.Cell;
import org.hydrobuild.sources.format.Book.Row;
import org.hydrobuild.sources.format.Book.Sheet;
import org.hydrobuild.sources.table.FileSeries;
import org.hydrobuild.sources.table.PlainTable;
import org.hydrobuild.sources.table.RawTable;
import org.hydrobuild.sources.table.TableBody;
import org.hydrobuild.sources.table.TableHeader;
import org.hydrobuild.sources.text.ColumnNames;
import org.hydrobuild.sources.text.Numbers;
import org.hydrobuild.sources.text.Quote;
import org.hydrobuild.sources.time.TimeParser;
import org.hydrobuild.sources.time.Timestamps;

/** An Excel workbook. A sheet's cells are spelled out as text that cannot be mistaken, and then read as any table. */
public final class Workbook {
    private static final Pattern DATE_HEADING = Pattern.compile("(?i)date|time|date.?time|timestamp|datum|day");
    private static final int DAYS_TO_1904 = 1462;
    private static final int FEWEST_ROWS = 3;
    private static final int ALWAYS_READ = 512;
    private static final int LONGEST_GAP = 256;

    private final SourceFile file;
    private final Book workbook;
    private final Map<String, Boolean> dateFormats = new HashMap<>();

    /** The columns under a heading that says they hold dates, in which a bare number is a serial date. */
    private final BitSet dateColumns = new BitSet();

    /** For each sheet the last rows that {@code skip} passes over, the nearest to the data first. */
    private final Map<String, List<List<String>>> skipped;

    private long characters;
    private int widest;

    private Workbook(SourceFile file, Book workbook, Map<String, List<List<String>>> skipped) {
        this.file = file;
        this.skipped = skipped;
        this.workbook = workbook;
    }

    public static boolean recognises(SourceFile file) {
        return file.startsWith('P', 'K', 3, 4) || isOld(file);
    }

    private static boolean isOld(SourceFile file) {
        return file.startsWith(0xd0, 0xcf, 0x11, 0xe0);
    }

    static List<FileSeries> read(SourceFile file) {
        Map<String, RawTable> sheets;
        Map<String, List<List<String>>> skipped = new HashMap<>();
        try {
            Function<Book, Map<String, RawTable>> reader = book -> new Workbook(file, book, skipped).candidates();
            sheets = isOld(file) ? Xls.open(file, reader) : Xlsx.open(file, reader);
        } catch (HydroException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw file.damaged("workbook", e);
        }
        if (sheets.size() > 1) {
            Map<String, RawTable> tables = new LinkedHashMap<>(sheets);
            tables.values().removeIf(raw -> TableBody.likeliestRun(raw).size() < FEWEST_ROWS);
            if (tables.size() != 1) {
                throw file.error(
                        "any of the sheets " + Quote.list((tables.isEmpty() ? sheets : tables).keySet())
                                + " may be meant",
                        "Name one in " + file.key("sheet"));
            }
            sheets = tables;
        }
        if (sheets.isEmpty()) {
            String declared = file.settings().sheet();
            String what = declared == null ? "the workbook" : "the sheet " + Quote.of(declared);
            throw file.lack(what + " is empty", "Check that it is the right file");
        }
        Map.Entry<String, RawTable> sheet = sheets.entrySet().iterator().next();
        file.sheet = sheet.getKey();
        file.detect("sheet " + Quote.of(sheet.getKey()));
        return Formats.ofTable(
                new PlainTable(sheet.getValue(), PlainTable.SHEET, skipped.getOrDefault(sheet.getKey(), List.of())));
    }

    private Map<String, RawTable> candidates() {
        List<Sheet> all = workbook.sheets();
        List<Sheet> chosen = all.stream().filter(Sheet::visible).toList();
        String declared = file.settings().sheet();
        if (declared != null) {
            int number = Numbers.ordinal(declared);
            chosen = ColumnNames.find(declared, all, sheet -> List.of(sheet.name()));
            chosen = chosen.isEmpty() && number > 0 && number <= all.size() ? List.of(all.get(number - 1)) : chosen;
            if (chosen.isEmpty()) {
                throw file.error(
                        "there is no sheet " + Quote.of(declared) + " among "
                                + Quote.list(all.stream().map(Sheet::name).toList()),
                        "Correct " + file.key("sheet"));
            }
        }
        int skip = Objects.requireNonNullElse(file.settings().skip(), 0);
        Map<String, RawTable> tables = new LinkedHashMap<>();
        for (Sheet sheet : chosen) {
            RawTable raw = new RawTable(file);
            dateColumns.clear();
            widest = 0;
            sheet.rows().accept(row -> {
                if (row.number() > skip) {
                    add(raw, row);
                } else if (row.number() > skip - TableHeader.DEPTH) {
                    skipped.computeIfAbsent(sheet.name(), name -> new ArrayList<>())
                            .add(0, texts(row, (cell, column) -> cell.text().strip()));
                }
            });
            if (raw.contentRows().length > 0) {
                tables.put(sheet.name(), raw);
            }
        }
        return tables;
    }

    /** A cell far to the right of all others is a stray, which would make every row as wide as the sheet. */
    private List<String> texts(Row row, BiFunction<Cell, Integer, String> text) {
        List<String> texts = new ArrayList<>();
        for (int column = 0; column < Math.min(row.width(), Math.max(ALWAYS_READ, widest + LONGEST_GAP)); column++) {
            Cell cell = row.cells().apply(column);
            texts.add(cell == null ? "" : text.apply(cell, column));
            widest = texts.get(column).isEmpty() ? widest : Math.max(widest, column + 1);
        }
        if (texts.size() == row.width()) {
            return texts;
        }
        Cell last = row.cells().apply(row.width() - 1);
        if (last != null && !last.text().isBlank()) {
            file.warn("stray cells in column " + row.width() + ", far to the right of the table, are passed over");
        }
        return texts.subList(0, Math.min(texts.size(), widest));
    }

    private void add(RawTable raw, Row row) {
        List<String> cells = new ArrayList<>(texts(row, this::text));
        // A sheet leaves out the empty cells that end a row.
        cells.addAll(Collections.nCopies(
                Math.max(0, raw.rows() == 0 ? 0 : raw.width(raw.rows() - 1) - cells.size()), ""));
        // One shared string, or one cell far to the right, may stand for much more than the file's size.
        characters += cells.stream()
                .mapToLong(cell -> cell.length() + 2 * Integer.BYTES)
                .sum();
        Limits.checkSize(file.label, characters);
        // A sheet leaves out its empty rows; one of them is kept, since it may stand for a step.
        if (raw.rows() > 0 && row.number() > raw.line(raw.rows() - 1) + 1) {
            raw.addRow(row.number() - 1, Collections.nCopies(Math.max(1, cells.size()), ""));
        }
        raw.addRow(row.number(), cells);
    }

    private String text(Cell cell, int column) {
        String raw = cell.text();
        double number = cell.isNumber() ? Numbers.parse(raw, Source.Decimal.POINT) : Double.NaN;
        if (Double.isNaN(number)) {
            if (DATE_HEADING.matcher(raw.strip()).matches()) {
                dateColumns.set(column);
            }
            return raw;
        }
        boolean serial = dateColumns.get(column)
                && number > 10_000
                && number < 100_000
                && !"unix".equals(file.settings().dateFormat());
        if ((serial || isDate(cell)) && number >= 0 && number < 3e6) {
            return date(number);
        }
        // The cell is a number whatever the text around it looks like, so 1.234 must not pass for thousands.
        String text = raw.matches("-?\\d{1,3}\\.\\d{3}") ? raw + "0" : raw;
        return file.settings().decimal() == Source.Decimal.COMMA ? text.replace('.', ',') : text;
    }

    private String date(double serial) {
        // Excel counts a 29 February 1900 that never was.
        double days = workbook.from1904() ? serial + DAYS_TO_1904 : serial < 60 ? serial + 1 : serial;
        LocalDateTime time = TimeParser.EXCEL_ORIGIN.plusSeconds(Math.round(days * Timestamps.DAY));
        if (serial <= 1) {
            return serial == 1 ? "24:00:00" : time.format(DateTimeFormatter.ISO_LOCAL_TIME);
        }
        if ("excel".equals(file.settings().dateFormat())) {
            return Numbers.exact(days);
        }
        return time.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? time.toLocalDate().toString()
                : time.format(DateTimeFormatter.ISO_LOCAL_DATE_TIME);
    }

    /** By the built-in formats of ECMA-376, or by the letters of a custom one outside its quotes and brackets. */
    private boolean isDate(Cell cell) {
        int id = cell.formatId();
        String format = cell.format();
        return (id >= 14 && id <= 22)
                || (id >= 27 && id <= 36)
                || (id >= 45 && id <= 47)
                || (id >= 50 && id <= 58)
                || (format != null
                        && dateFormats.computeIfAbsent(
                                format,
                                key -> key.replaceAll("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].|(?i)general", "")
                                                .matches("(?i)[^#?]*(yy|d|h|mm)[^#?]*")
                                        && !key.matches(".*0\\.0.*")));
    }
}
