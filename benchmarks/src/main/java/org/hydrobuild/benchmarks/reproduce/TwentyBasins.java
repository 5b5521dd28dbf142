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
import org.hydrobuild.benchmarks.MavenProject;
import org.hydrobuild.dsl.HydroException;

/**
 * Scores five kinds of model on 20 basins of CAMELS-US that had no say in any default: the default recipe against that
 * of NeuralHydrology's tutorial, and for a gauge of only two years, a local model against a regional one.
 */
public final class TwentyBasins {
    private static final String DEFINITION = "src/main/hydro/camels.hydro.yaml";
    private static final int BASINS = 20;
    private static final int FIRST = 6;
    private static final int EVERY = 26;

    private static final String REGION = """
            model: regional
            extends: ../../../data.yaml
            watershed: {basins: {heldOut: [%s]}}
            target: {variables: [flow]}
            """;

    private static final String ONE_BASIN = """
            ---
            model: %s-%s
            extends: ../../../data.yaml
            watershed: {basins: {idsFrom: null, ids: ["%2$s"]}, sources: {benchmark: null}}
            target: {variables: [flow]}
            %s
            """;

    private static final String TWO_YEARS = "periods: {train: 2006-10..2008-09}\n";
    private static final String TUTORIAL = """
            inputs: [window: {variables: [prcp, srad, tmax, tmin, vp], length: 365d}]
            network: [lstm: {units: 20, forgetBias: 3}, dropout: {rate: 0.4}]
            training: {epochs: 50, batch: 256, learningRate: 0.01, clip: 1,
                       schedule: {milestones: {after: [30, 40], factors: [0.5, 0.1]}}}
            """;
    private static final String FINE_TUNED = "fineTune: {file: ../regional/target/camels-1.0.0-SNAPSHOT.jar}\n";

    private final Path example;
    private final Path output;
    private final Path data;
    private final List<String> ids;
    private final Map<String, List<Double>> scores = new LinkedHashMap<>();

    private TwentyBasins(Path example, Path output, Path data) throws IOException {
        this.example = example;
        this.output = output;
        this.data = data;
        Path list = data.resolve("basins-531.txt");
        if (!Files.exists(list)) {
            throw new HydroException(
                    list + ": there is no such file; name the folder of CAMELS-US with -Dcamels.dir=FOLDER");
        }
        List<String> all = Files.readAllLines(list);
        ids = IntStream.range(0, BASINS)
                .mapToObj(index -> all.get(FIRST + EVERY * index).strip())
                .toList();
    }

    /** Takes the folders of the CAMELS example, of the output and of the data. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        new TwentyBasins(
                        Path.of(arguments[0]),
                        Path.of(arguments[1]),
                        Path.of(arguments[2]).toAbsolutePath())
                .run();
    }

    private void run() throws IOException, InterruptedException {
        String heldOut = ids.stream().map(id -> '"' + id + '"').collect(Collectors.joining(", "));
        Path region = build("regional", REGION.formatted(heldOut) + partOfExample("inputs:", "target:"));
        gather("regional", id -> region.resolve("regional"));
        eachBasin("fine-tuned", TWO_YEARS + FINE_TUNED);
        eachBasin("two-years", TWO_YEARS);
        eachBasin("nine-years", "");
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
        Files.write(output.resolve("basins.csv"), table);
        table.forEach(System.out::println);
    }

    private String row(String name, Function<List<Double>, Double> cell) {
        return name
                + scores.values().stream()
                        .map(all -> String.format(Locale.ROOT, ",%.3f", cell.apply(all)))
                        .collect(Collectors.joining());
    }

    private void eachBasin(String kind, String keys) throws IOException, InterruptedException {
        Path models = build(
                kind,
                ids.stream().map(id -> ONE_BASIN.formatted(kind, id, keys)).collect(Collectors.joining()));
        gather(kind, id -> models.resolve(kind + "-" + id));
    }

    /** Builds definitions on the example's data and periods, and gives the folder of their results. */
    private Path build(String name, String definitions) throws IOException, InterruptedException {
        MavenProject project = MavenProject.copy(example, output.resolve("basins/" + name));
        Files.writeString(project.folder().resolve("data.yaml"), partOfExample("watershed:", "inputs:"));
        Files.writeString(project.folder().resolve(DEFINITION), definitions);
        System.out.printf(Locale.ROOT, "%s took %.0f s%n", name, project.verify("-Dcamels.dir=" + data));
        return project.folder().resolve("target/hydro");
    }

    private String partOfExample(String firstKey, String nextKey) throws IOException {
        String text = Files.readString(example.resolve(DEFINITION));
        return text.substring(text.indexOf("\n" + firstKey) + 1, text.indexOf("\n" + nextKey) + 1);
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
