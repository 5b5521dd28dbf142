package org.hydrobuild.sources.format;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.hydrobuild.sources.fetch.SourceFile;
import org.hydrobuild.sources.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Excel's format from 1997 to 2003. */
final class Xls {
    static {
        // POI logs through Log4j, which complains when it has no provider. Spark brings one.
        if (Xls.class.getResource("/org/apache/logging/log4j/core/Logger.class") == null) {
            System.getProperties()
                    .putIfAbsent("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
        }
    }

    private Xls() {}

    static <T> T open(SourceFile file, Function<Book, T> reader) throws IOException {
        try (POIFSFileSystem storage = new POIFSFileSystem(new ByteArrayInputStream(file.bytes()));
                HSSFWorkbook workbook = new HSSFWorkbook(storage, false)) {
            List<Book.Sheet> sheets = IntStream.range(0, workbook.getNumberOfSheets())
                    .mapToObj(index -> sheet(workbook.getSheetAt(index), workbook.getSheetVisibility(index)))
                    .toList();
            return reader.apply(new Book(sheets, workbook.getInternalWorkbook().isUsing1904DateWindowing()));
        } catch (EncryptedDocumentException | OldExcelFormatException e) {
            throw file.error(
                    "this workbook has a password, or is older than Excel 97",
                    "Save it as xlsx without a password, or as CSV");
        }
    }

    private static Book.Sheet sheet(Sheet sheet, SheetVisibility visibility) {
        return new Book.Sheet(sheet.getSheetName(), visibility == SheetVisibility.VISIBLE, receiver -> {
            for (Row row : sheet) {
                receiver.accept(new Book.Row(
                        row.getRowNum() + 1, Math.max(0, row.getLastCellNum()), column -> cell(row.getCell(column))));
            }
        });
    }

    private static Book.@Nullable Cell cell(@Nullable Cell cell) {
        if (cell == null) {
            return null;
        }
        return switch (cell.getCellType() == CellType.FORMULA
                ? cell.getCachedFormulaResultType()
                : cell.getCellType()) {
            case NUMERIC ->
                new Book.Cell(
                        Numbers.exact(cell.getNumericCellValue()),
                        true,
                        cell.getCellStyle().getDataFormat(),
                        cell.getCellStyle().getDataFormatString());
            case STRING -> Book.Cell.of(cell.getStringCellValue());
            case BOOLEAN -> Book.Cell.of(String.valueOf(cell.getBooleanCellValue()));
            case ERROR ->
                Book.Cell.of(FormulaError.forInt(cell.getErrorCellValue()).getString());
            default -> Book.Cell.of("");
        };
    }
}
