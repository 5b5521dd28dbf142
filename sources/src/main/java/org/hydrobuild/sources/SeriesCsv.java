package org.hydrobuild.sources;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.Dataset;
import org.hydrobuild.series.Series;
import org.hydrobuild.series.Spreadsheet;
import org.hydrobuild.sources.text.Numbers;

/** The values of all basins as CSV, with a row for each step and a column for each variable. */
final class SeriesCsv {
    private SeriesCsv() {}

    static void write(Dataset dataset, Path file) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(dataset.basins().get(0).variables().keySet().stream()
                    .map(SeriesCsv::cell)
                    .collect(Collectors.joining(",", "time,basin,", "\n")));
            for (Basin basin : dataset.basins()) {
                String id = cell(basin.id());
                for (int i = 0; i < basin.axis().size(); i++) {
                    StringBuilder row = new StringBuilder(basin.axis().format(i))
                            .append(',')
                            .append(id);
                    for (Series series : basin.variables().values()) {
                        row.append(',').append(Double.isNaN(series.value(i)) ? "" : Numbers.exact(series.value(i)));
                    }
                    out.append(row).append('\n');
                }
            }
        }
    }

    private static String cell(String name) {
        String text = Spreadsheet.text(name);
        return text.matches("(?s).*[,\"\\r\\n].*") ? "\"" + text.replace("\"", "\"\"") + "\"" : text;
    }
}
