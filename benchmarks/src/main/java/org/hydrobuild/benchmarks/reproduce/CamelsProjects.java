package org.hydrobuild.benchmarks.reproduce;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hydrobuild.benchmarks.MavenProject;
import org.hydrobuild.dsl.HydroException;

/**
 * Builds models on the data and periods of the CAMELS example.
 *
 * @param example the folder of that example
 * @param output where the projects go
 * @param data the folder of CAMELS-US
 */
record CamelsProjects(Path example, Path output, Path data) {
    private static final String DEFINITION = "src/main/hydro/camels.hydro.yaml";

    /** No default was chosen on the benchmark basin of this index, nor on any a multiple of 13 further on. */
    private static final int FIRST_UNSEEN = 6;

    private static final String ONE_BASIN = """
            ---
            model: %s-%s
            extends: ../../../data.yaml
            watershed: {basins: {idsFrom: null, ids: ["%2$s"]}, sources: {benchmark: null}}
            target: {variables: [flow]}
            %s
            """;

    /** Takes the three folders in that order. */
    static CamelsProjects of(String[] arguments) {
        return new CamelsProjects(
                Path.of(arguments[0]),
                Path.of(arguments[1]),
                Path.of(arguments[2]).toAbsolutePath());
    }

    /** @param every a multiple of 13 */
    List<String> unseenBasins(int every) throws IOException {
        Path list = data.resolve("basins-531.txt");
        if (!Files.exists(list)) {
            throw new HydroException(
                    list + ": there is no such file; name the folder of CAMELS-US with -Dcamels.dir=FOLDER");
        }
        List<String> all = Files.readAllLines(list);
        return IntStream.iterate(FIRST_UNSEEN, index -> index < all.size(), index -> index + every)
                .mapToObj(index -> all.get(index).strip())
                .toList();
    }

    /** Builds a model of each basin with some further keys, and gives the folder of each one's results. */
    List<Path> eachBasin(String kind, List<String> ids, String keys) throws IOException, InterruptedException {
        Path models = build(
                kind,
                ids.stream().map(id -> ONE_BASIN.formatted(kind, id, keys)).collect(Collectors.joining()));
        return ids.stream().map(id -> models.resolve(kind + "-" + id)).toList();
    }

    /** Builds definitions, which may extend {@code data.yaml}, and gives the folder of their results. */
    Path build(String name, String definitions) throws IOException, InterruptedException {
        MavenProject project = MavenProject.copy(example, output.resolve("basins/" + name));
        Files.writeString(project.folder().resolve("data.yaml"), partOfExample("watershed:", "inputs:"));
        Files.writeString(project.folder().resolve(DEFINITION), definitions);
        System.out.printf(Locale.ROOT, "%s took %.0f s%n", name, project.verify("-Dcamels.dir=" + data));
        return project.folder().resolve("target/hydro");
    }

    String partOfExample(String firstKey, String nextKey) throws IOException {
        String text = Files.readString(example.resolve(DEFINITION));
        return text.substring(text.indexOf("\n" + firstKey) + 1, text.indexOf("\n" + nextKey) + 1);
    }
}
