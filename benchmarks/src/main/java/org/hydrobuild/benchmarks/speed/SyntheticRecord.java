package org.hydrobuild.benchmarks.speed;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.yaml.SpecYaml;
import org.hydrobuild.series.Dataset;
import org.hydrobuild.sources.WatershedReader;
import org.hydrobuild.sources.fetch.Locations;

/** A synthetic hourly record from the year 2000 on, in a CSV file: random rain at some gauges, and a linear reservoir. */
record SyntheticRecord(int rows, int gauges) {
    private static final LocalDateTime START = LocalDateTime.of(2000, 1, 1, 0, 0);
    private static final String FILE = "synthetic.csv";

    private List<String> names() {
        return IntStream.rangeClosed(1, gauges)
                .mapToObj(gauge -> "rain" + gauge)
                .toList();
    }

    void write() throws IOException {
        Random random = new Random(1);
        try (Writer csv = Files.newBufferedWriter(Figures.file(FILE))) {
            csv.write("time," + String.join(",", names()) + ",flow\n");
            double flow = 1;
            for (int row = 0; row < rows; row++) {
                csv.write(START.plusHours(row).toString());
                flow *= 0.95;
                for (int gauge = 0; gauge < gauges; gauge++) {
                    double rain = Math.max(0, random.nextInt(100) - 80) / 10.0;
                    flow += rain / gauges;
                    csv.write("," + rain);
                }
                csv.write("," + Math.round(flow * 1000) / 1000.0 + "\n");
            }
        }
    }

    /**
     * A model of one epoch that holds out the last twentieth of the record.
     *
     * @param scheme such as {@code window: {variables: ALL, length: 24h}}
     */
    ModelSpec spec(String scheme, int units) {
        LocalDate split = START.plusHours(rows - rows / 20).toLocalDate();
        String variables = names().stream()
                .map(name -> name + ": {kind: precipitation, source: record, unit: mm}")
                .collect(Collectors.joining(", "));
        String yaml = """
                model: synthetic
                watershed:
                  step: 1h
                  sources: {record: {file: %s}}
                  variables: {%s, flow: {kind: discharge, source: record, unit: m3/s}}
                periods: {train: 2000-01-01..%s, test: %s..%s}
                inputs: {%s}
                target: {variables: [flow]}
                network: [{lstm: {units: %s}}]
                training: {epochs: 1, batch: 256}
                """.formatted(
                        FILE,
                        variables,
                        split.minusDays(1),
                        split,
                        START.plusHours(rows - 1).toLocalDate(),
                        scheme.replace("ALL", names().toString()),
                        units);
        return SpecYaml.read(yaml, "synthetic.hydro.yaml");
    }

    static Dataset read(ModelSpec spec) {
        return new WatershedReader(Locations.under(Figures.file("")))
                .read(spec.model(), spec.watershed())
                .dataset();
    }
}
