package org.hydrobuild.benchmarks.reproduce;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.hydrobuild.benchmarks.MavenProject;
import org.hydrobuild.dsl.Span;

/** Builds the default recipes on two flashy rivers, and gathers how they do in floods. */
public final class HourlyFloods {
    /** The morning of the Wangsuk's largest flood on record. */
    private static final LocalDateTime ISSUED = LocalDateTime.of(2020, 8, 3, 6, 0);

    private final List<String> table = new ArrayList<>(List.of("model,figure,value"));
    private final Path results;

    private HourlyFloods(Path results) {
        this.results = results;
    }

    /** Takes the folders of the project, of the output and of the records. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path output = Path.of(arguments[1]);
        MavenProject project = MavenProject.copy(Path.of(arguments[0]), output.resolve("hourly-floods"));
        project.verify("-Dhydro.data=" + Path.of(arguments[2]).toAbsolutePath());
        HourlyFloods floods = new HourlyFloods(project.folder().resolve("target/hydro"));
        floods.simulation("wangsuk-simulation");
        floods.simulation("yellow-river");
        floods.forecast("wangsuk-forecast");
        Files.write(output.resolve("hourly-floods.csv"), floods.table);
        floods.table.forEach(System.out::println);
    }

    private void simulation(String model) throws IOException {
        FloodScores scores = FloodScores.in(results.resolve(model));
        add(model, "nse", scores.score("nse"));
        add(model, "storm_response", scores.score("storm_response"));
        add(model, "falling_floods", (double) scores.falling());
        for (Map.Entry<String, Map<String, Double>> flood : scores.floods().entrySet()) {
            for (String name : List.of("nse", "observed_peak", "storm_peak_1", "storm_peak_2", "storm_peak_3")) {
                add(model, flood.getKey() + " " + name, flood.getValue().getOrDefault(name, Double.NaN));
            }
        }
    }

    /** The crest of one forecast, with its band. */
    private void forecast(String model) throws IOException {
        try (Stream<String> lines = Files.lines(results.resolve(model + "/predictions.csv"))) {
            String[] crest = lines.skip(1)
                    .map(line -> line.split(",", -1))
                    .filter(cells -> Span.parse(cells[3]).addTo(ISSUED, 1).equals(LocalDateTime.parse(cells[0])))
                    .max(Comparator.comparingDouble(cells -> Double.parseDouble(cells[6])))
                    .orElseThrow();
            add(model, crest[0] + " crest", Double.parseDouble(crest[6]));
            add(model, crest[0] + " q0.05", Double.parseDouble(crest[7]));
            add(model, crest[0] + " q0.95", Double.parseDouble(crest[9]));
        }
    }

    private void add(String model, String figure, double value) {
        table.add(String.format(Locale.ROOT, "%s,%s,%.3f", model, figure, value));
    }
}
