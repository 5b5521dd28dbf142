package org.hydrobuild.evaluation.export;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.hydrobuild.evaluation.cut.Cut;
import org.hydrobuild.evaluation.cut.Gauge;
import org.hydrobuild.evaluation.metric.Score;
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

    /** A row that starts with a cut's period, basin, variable and lead. */
    static List<String> row(Cut cut, String... rest) {
        Gauge gauge = cut.track().gauge();
        Stream<String> place = Stream.of(
                cut.period().toString(),
                Spreadsheet.text(gauge.basin().id()),
                Spreadsheet.text(gauge.variable()),
                cut.track().lead().toString());
        return Stream.concat(place, Arrays.stream(rest)).toList();
    }

    static String number(Score score) {
        return number(score.value());
    }

    /** Empty unless the value is finite. */
    static String number(double value) {
        return Double.isFinite(value)
                ? new BigDecimal(value).round(DIGITS).stripTrailingZeros().toPlainString()
                : "";
    }
}
