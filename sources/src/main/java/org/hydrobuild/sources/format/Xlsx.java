package org.hydrobuild.sources.format;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.hydrobuild.sources.fetch.Limits;
import org.hydrobuild.sources.fetch.SourceFile;
import org.jspecify.annotations.Nullable;

/** Excel's format since 2007: XML in a zip, which is read a row at a time. */
final class Xlsx {
    private Xlsx() {}

    static <T> T open(SourceFile file, Function<Book, T> reader) throws IOException {
        boolean styled = checkArchive(file);
        try (ReadableWorkbook workbook =
                new ReadableWorkbook(new ByteArrayInputStream(file.bytes()), new ReadingOptions(styled, false))) {
            return reader.apply(new Book(workbook.getSheets().map(Xlsx::sheet).toList(), workbook.isDate1904()));
        }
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

    private static Book.Sheet sheet(Sheet sheet) {
        return new Book.Sheet(sheet.getName(), sheet.getVisibility() == SheetVisibility.VISIBLE, receiver -> {
            try (Stream<Row> rows = sheet.openStream()) {
                rows.forEach(row -> receiver.accept(
                        new Book.Row(row.getRowNum(), row.getCellCount(), column -> cell(row.getCell(column)))));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private static Book.@Nullable Cell cell(@Nullable Cell cell) {
        if (cell == null) {
            return null;
        }
        String raw = Objects.requireNonNullElse(cell.getRawValue(), "");
        if (cell.getValue() instanceof Number) {
            return new Book.Cell(
                    raw, true, Objects.requireNonNullElse(cell.getDataFormatId(), 0), cell.getDataFormatString());
        }
        String text = cell.getText().isEmpty() ? raw : cell.getText();
        return Book.Cell.of(
                text.isEmpty() && cell.getFormula() != null && cell.getRawValue() == null
                        ? "=" + cell.getFormula()
                        : text);
    }
}
