package org.hydrobuild.evaluation.export;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hydrobuild.evaluation.hindcast.PredictedSeries;
import org.hydrobuild.evaluation.hindcast.ScoredPart;
import org.hydrobuild.evaluation.metric.Score;
import org.hydrobuild.evaluation.observed.ObservedGauge;
import org.hydrobuild.series.Spreadsheet;

/** How every CSV file of results spells its cells and rows. */
final class Csv {
    /** Few enough that the last bits of a sum never show, which keeps the files the same on every JDK. */
    private static final MathContext DIGITS = new MathContext(10);

    private Csv() {}

    static void write(Path file, String header, Stream<List<String>> rows) {
        write(file, List.of(header.split(",")), rows);
    }

    static void write(Path file, List<String> header, Stream<List<String>> rows) {
        ResultFile.write(file, out -> {
            try (CsvWriter csv =
                    CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out)) {
                csv.writeRecord(header);
                rows.forEachOrdered(csv::writeRecord);
            }
        });
    }

    /** A file that no longer applies is removed, so that it cannot be taken for this run's. */
    static void writeIfAny(Path file, String header, List<List<String>> rows) {
        if (rows.isEmpty()) {
            ResultFile.delete(file);
        } else {
            write(file, header, rows.stream());
        }
    }

    /**
     * A row of cells. A list stands for its items, and a score or a double is rounded. The user's own names need
     * {@link Spreadsheet#text}.
     */
    static List<String> row(Object... cells) {
        List<String> row = new ArrayList<>();
        for (Object cell : cells) {
            if (cell instanceof List<?> several) {
                row.addAll(row(several.toArray()));
            } else if (cell instanceof Score score) {
                row.add(number(score.value()));
            } else {
                row.add(cell instanceof Double value ? number(value) : cell.toString());
            }
        }
        return row;
    }

    /** The cells for basin and variable. */
    static List<String> place(ObservedGauge gauge) {
        return List.of(Spreadsheet.text(gauge.basin().id()), Spreadsheet.text(gauge.variable()));
    }

    /** The cells for basin, variable and lead. */
    static List<String> place(PredictedSeries series) {
        return row(place(series.gauge()), series.lead());
    }

    /** The cells for period, basin, variable and lead. */
    static List<String> place(ScoredPart part) {
        return row(part.period(), place(part.series()));
    }

    /** Empty unless the value is finite. */
    private static String number(double value) {
        return Double.isFinite(value)
                ? new BigDecimal(value).round(DIGITS).stripTrailingZeros().toPlainString()
                : "";
    }
}
