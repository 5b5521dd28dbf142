package org.hydrobuild.benchmarks.reproduce;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydrobuild.benchmarks.MavenProject;
import org.hydrobuild.dsl.HydroException;

/** Builds a copy of each example with {@code mvn verify} on its real record, and gathers the NSE of every model. */
public final class Reproduce {
    private Reproduce() {}

    /** Takes the folder of the examples and that of the output. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path examples = Path.of(arguments[0]);
        Path data = Path.of(System.getProperty("reproduce.data", "")).toAbsolutePath();
        Path output = Path.of(arguments[1]);
        List<Example> chosen = Example.named(System.getProperty("reproduce.examples", ""));
        for (Example example : chosen) {
            if (!Files.exists(data.resolve(example.record()))) {
                throw new HydroException(
                        data.resolve(example.record()) + ": there is no such record; name the folder of the real"
                                + " records with -Dhydro.data=FOLDER");
            }
        }
        List<String> table = new ArrayList<>(List.of("example,model,period,nse"));
        for (Example example : chosen) {
            Path record = data.resolve(example.record());
            MavenProject project =
                    MavenProject.copy(examples.resolve(example.name()), output.resolve("reproduce/" + example.name()));
            System.out.println("Building " + project.folder());
            double seconds = project.verify("-Drecord=" + record, "-Dhydro.dataMirror=" + record.getParent());
            System.out.printf(Locale.ROOT, "  took %.0f s%n", seconds);
            try (Stream<Path> models = Files.list(project.folder().resolve("target/hydro"))) {
                for (Path model : models.filter(folder -> Files.exists(folder.resolve("metrics.csv")))
                        .sorted()
                        .toList()) {
                    meanNse(model.resolve("metrics.csv"))
                            .forEach((period, nse) -> table.add(String.format(
                                    Locale.ROOT, "%s,%s,%s,%.3f", example.name(), model.getFileName(), period, nse)));
                }
            }
            Files.write(output.resolve("reproduce.csv"), table);
        }
        table.forEach(System.out::println);
        if (chosen.contains(Example.MULTI_TIME_SCALE)) {
            EpochTime.compare(data);
        }
    }

    /** The mean NSE over basins, gauges and leads, by period. */
    private static Map<String, Double> meanNse(Path metrics) throws IOException {
        return Nse.in(metrics).stream()
                .collect(
                        Collectors.groupingBy(Nse::period, LinkedHashMap::new, Collectors.averagingDouble(Nse::value)));
    }
}
