package org.hydrobuild.cli.forecast;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.Writer;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.hydrobuild.runtime.Estimate;
import org.hydrobuild.runtime.Hydrograph;
import org.hydrobuild.series.Spreadsheet;
import org.hydrobuild.text.Decimals;

/** A row for each value. The columns that predictions.csv also has mean the same. */
final class CsvBulletin {
    private static final List<String> COLUMNS = List.of(
            "time",
            "basin",
            "variable",
            "lead",
            "issued",
            "predicted",
            "unit",
            "zone",
            "inputs_out_of_range",
            "out_of_range");

    private CsvBulletin() {}

    static void write(Bulletin bulletin, Writer out) throws IOException {
        boolean spread = bulletin.values()
                .anyMatch(value -> !Double.isNaN(value.estimate().spread()));
        List<String> header = new ArrayList<>(COLUMNS);
        bulletin.levels().forEach(level -> header.add(Bulletin.quantile(level)));
        if (spread) {
            header.add("spread");
        }
        ZoneOffset offset = bulletin.clock().zone();
        // A bare +01:00 would be a formula to a spreadsheet.
        String zone = offset == null ? "" : ZoneId.ofOffset("UTC", offset).getId();
        CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
        csv.writeRecord(header);
        bulletin.values().forEachOrdered(value -> {
            Hydrograph hydrograph = value.hydrograph();
            Estimate estimate = value.estimate();
            List<String> row = new ArrayList<>(List.of(
                    value.time(),
                    Spreadsheet.text(bulletin.basin()),
                    Spreadsheet.text(hydrograph.variable()),
                    hydrograph.lead().toString(),
                    bulletin.issues().format(value.issue()),
                    Decimals.exact(estimate.value()),
                    Spreadsheet.text(hydrograph.unit().toString()),
                    zone,
                    Boolean.toString(value.inputsOutOfRange()),
                    Boolean.toString(value.outOfRange())));
            estimate.quantiles().forEach(quantile -> row.add(Decimals.exact(quantile)));
            if (spread) {
                row.add(Decimals.exact(estimate.spread()));
            }
            csv.writeRecord(row);
        });
        csv.flush();
    }
}
