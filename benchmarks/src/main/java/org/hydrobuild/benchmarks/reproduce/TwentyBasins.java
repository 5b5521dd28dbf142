package org.hydrobuild.benchmarks.reproduce;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Scores five kinds of model on 20 basins of CAMELS-US that had no say in any default: the linear head's recipe against that
 * of NeuralHydrology's tutorial, and for a gauge of only two years, a local model against a regional one.
 */
public final class TwentyBasins {
    private static final int BASINS = 20;
    private static final int EVERY = 26;

    private static final String REGION = """
            model: regional
            extends: ../../../data.yaml
            watershed: {basins: {heldOut: [%s]}}
            target: {variables: [flow]}
            head: linear
            """;

    private static final String LINEAR = "head: linear\n";
    private static final String TWO_YEARS = "periods: {train: 2006-10..2008-09}\n";
    private static final String TUTORIAL = """
            inputs: [window: {variables: [prcp, srad, tmax, tmin, vp], length: 365d}]
            network: [lstm: {units: 20, forgetBias: 3}, dropout: {rate: 0.4}]
            training: {epochs: 50, batch: 256, learningRate: 0.01, clip: 1,
                       schedule: {milestones: {after: [30, 40], factors: [0.5, 0.1]}}}
            """;
    private static final String FINE_TUNED = "fineTune: {file: ../regional/target/camels-1.0.0-SNAPSHOT.jar}\n";

    private final CamelsProjects projects;
    private final List<String> ids;
    private final Map<String, List<Double>> scores = new LinkedHashMap<>();

    private TwentyBasins(CamelsProjects projects) throws IOException {
        this.projects = projects;
        ids = projects.unseenBasins(EVERY).subList(0, BASINS);
    }

    /** Takes the folders of the CAMELS example, of the output and of the data. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        new TwentyBasins(CamelsProjects.of(arguments)).run();
    }

    private void run() throws IOException, InterruptedException {
        String heldOut = ids.stream().map(id -> '"' + id + '"').collect(Collectors.joining(", "));
        Path region =
                projects.build("regional", REGION.formatted(heldOut) + projects.partOfExample("inputs:", "target:"));
        gather("regional", id -> region.resolve("regional"));
        eachBasin("fine-tuned", TWO_YEARS + FINE_TUNED);
        eachBasin("two-years", TWO_YEARS + LINEAR);
        eachBasin("nine-years", LINEAR);
        eachBasin("tutorial", TUTORIAL);

        List<String> table = new ArrayList<>(List.of("basin," + String.join(",", scores.keySet())));
        IntStream.range(0, BASINS).forEach(index -> table.add(row(ids.get(index), all -> all.get(index))));
        table.add(row(
                "median",
                all -> all.stream()
                        .sorted()
                        .skip(BASINS / 2 - 1)
                        .limit(2)
                        .collect(Collectors.averagingDouble(nse -> nse))));
        Files.write(projects.output().resolve("basins.csv"), table);
        table.forEach(System.out::println);
    }

    private String row(String name, Function<List<Double>, Double> cell) {
        return name
                + scores.values().stream()
                        .map(all -> String.format(Locale.ROOT, ",%.3f", cell.apply(all)))
                        .collect(Collectors.joining());
    }

    private void eachBasin(String kind, String keys) throws IOException, InterruptedException {
        List<Path> results = projects.eachBasin(kind, ids, keys);
        gather(kind, id -> results.get(ids.indexOf(id)));
    }

    private void gather(String kind, Function<String, Path> folder) throws IOException {
        List<Double> column = new ArrayList<>();
        for (String id : ids) {
            column.add(Nse.in(folder.apply(id).resolve("metrics.csv")).stream()
                    .filter(nse -> nse.period().equals("test") && nse.basin().equals(id))
                    .findFirst()
                    .orElseThrow()
                    .value());
        }
        scores.put(kind, column);
    }
}
