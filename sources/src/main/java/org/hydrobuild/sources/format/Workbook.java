package org.hydrobuild.sources.format;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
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
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.Source;
import org.hydrobuild.sources.fetch.Limits;
import org.hydrobuild.sources.fetch.SourceFile;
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

    private final SourceFile file;
    private final ReadableWorkbook workbook;
    private final Map<String, Boolean> dateFormats = new HashMap<>();

    /** The columns under a heading that says they hold dates, in which a bare number is a serial date. */
    private final BitSet dateColumns = new BitSet();

    /** For each sheet the last rows that {@code skip} passes over, the nearest to the data first. */
    private final Map<String, List<List<String>>> skipped;

    private long characters;

    private Workbook(SourceFile file, ReadableWorkbook workbook, Map<String, List<List<String>>> skipped) {
        this.file = file;
        this.skipped = skipped;
        this.workbook = workbook;
    }

    public static boolean recognises(SourceFile file) {
        return file.startsWith('P', 'K', 3, 4);
    }

    static List<FileSeries> read(SourceFile file) {
        Map<String, RawTable> sheets;
        Map<String, List<List<String>>> skipped = new HashMap<>();
        try {
            boolean styled = checkArchive(file);
            try (ReadableWorkbook workbook =
                    new ReadableWorkbook(new ByteArrayInputStream(file.bytes()), new ReadingOptions(styled, false))) {
                sheets = new Workbook(file, workbook, skipped).candidates();
            }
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

    /** Returns whether it has styles. They are optional, but the library fails if it is asked for absent ones. */
    private static boolean checkArchive(SourceFile file) throws IOException {
        try (ZipFile zip = ZipFile.builder().setByteArray(file.bytes()).get()) {
            ZipArchiveEntry types = zip.getEntry("[Content_Types].xml");
            if (types == null) {
                throw file.error(
                        "this archive is not an xlsx workbook",
                        "Unpack it and name the file inside, or save the spreadsheet as xlsx");
            }
            long size = 0;
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    size = Limits.measure(file.label, in, size);
                }
            }
            try (InputStream in = zip.getInputStream(types)) {
                // Without its zeros, UTF-16 reads as ASCII too.
                return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1)
                        .replace("\0", "")
                        .contains("spreadsheetml.styles+xml");
            }
        }
    }

    private Map<String, RawTable> candidates() throws IOException {
        List<Sheet> all = workbook.getSheets().toList();
        List<Sheet> chosen = all.stream()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                .toList();
        String declared = file.settings().sheet();
        if (declared != null) {
            int number = Numbers.ordinal(declared);
            chosen = ColumnNames.find(declared, all, sheet -> List.of(sheet.getName()));
            chosen = chosen.isEmpty() && number > 0 && number <= all.size() ? List.of(all.get(number - 1)) : chosen;
            if (chosen.isEmpty()) {
                throw file.error(
                        "there is no sheet " + Quote.of(declared) + " among "
                                + Quote.list(all.stream().map(Sheet::getName).toList()),
                        "Correct " + file.key("sheet"));
            }
        }
        int skip = Objects.requireNonNullElse(file.settings().skip(), 0);
        Map<String, RawTable> tables = new LinkedHashMap<>();
        for (Sheet sheet : chosen) {
            RawTable raw = new RawTable(file);
            dateColumns.clear();
            try (Stream<Row> rows = sheet.openStream()) {
                rows.forEach(row -> {
                    if (row.getRowNum() > skip) {
                        add(raw, row);
                    } else if (row.getRowNum() > skip - TableHeader.DEPTH) {
                        List<String> cells = texts(row, cell -> cell.getText().strip());
                        skipped.computeIfAbsent(sheet.getName(), name -> new ArrayList<>())
                                .add(0, cells);
                    }
                });
            }
            if (raw.contentRows().length > 0) {
                tables.put(sheet.getName(), raw);
            }
        }
        return tables;
    }

    private static List<String> texts(Row row, Function<Cell, String> text) {
        return row.stream().map(cell -> cell == null ? "" : text.apply(cell)).toList();
    }

    private void add(RawTable raw, Row row) {
        List<String> cells = new ArrayList<>(texts(row, this::text));
        // A sheet leaves out the empty cells that end a row.
        cells.addAll(Collections.nCopies(
                Math.max(0, raw.rows() == 0 ? 0 : raw.width(raw.rows() - 1) - cells.size()), ""));
        // One shared string, or one cell far to the right, may stand for much more than the file's size.
        characters += cells.stream().mapToLong(cell -> cell.length() + 1).sum();
        Limits.checkSize(file.label, characters);
        // A sheet leaves out its empty rows; one of them is kept, since it may stand for a step.
        if (raw.rows() > 0 && row.getRowNum() > raw.line(raw.rows() - 1) + 1) {
            raw.addRow(row.getRowNum() - 1, Collections.nCopies(Math.max(1, cells.size()), ""));
        }
        raw.addRow(row.getRowNum(), cells);
    }

    private String text(Cell cell) {
        String raw = Objects.requireNonNullElse(cell.getRawValue(), "");
        double number = cell.getValue() instanceof Number ? Numbers.parse(raw, Source.Decimal.POINT) : Double.NaN;
        if (Double.isNaN(number)) {
            String text = cell.getText().isEmpty() ? raw : cell.getText();
            if (text.isEmpty() && cell.getFormula() != null && cell.getRawValue() == null) {
                return "=" + cell.getFormula();
            }
            if (DATE_HEADING.matcher(text.strip()).matches()) {
                dateColumns.set(cell.getColumnIndex());
            }
            return text;
        }
        boolean serial = dateColumns.get(cell.getColumnIndex())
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
        double days = workbook.isDate1904() ? serial + DAYS_TO_1904 : serial < 60 ? serial + 1 : serial;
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
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        String format = cell.getDataFormatString();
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
