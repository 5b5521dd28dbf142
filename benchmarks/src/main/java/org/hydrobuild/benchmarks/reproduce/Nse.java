package org.hydrobuild.benchmarks.reproduce;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** One NSE of a model's {@code metrics.csv}; NaN where it is undefined. */
record Nse(String period, String basin, double value) {
    /** No name in the examples needs quoting. */
    static List<Nse> in(Path metrics) throws IOException {
        return Files.readAllLines(metrics).stream()
                .map(line -> line.split(",", -1))
                .filter(cells -> cells[4].equals("nse"))
                .map(cells ->
                        new Nse(cells[0], cells[1], cells[5].isEmpty() ? Double.NaN : Double.parseDouble(cells[5])))
                .toList();
    }
}
