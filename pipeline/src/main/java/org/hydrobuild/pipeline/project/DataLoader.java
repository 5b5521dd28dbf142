package org.hydrobuild.pipeline.project;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.Watershed;
import org.hydrobuild.series.Dataset;
import org.hydrobuild.sources.WatershedReader;
import org.hydrobuild.sources.fetch.Locations;
import org.jspecify.annotations.Nullable;

/** Finds and reads the files of sources. */
public record DataLoader(Path downloads, @Nullable Path mirror, boolean offline, DataCache cache) {
    /** A reader that declares to the context whatever it reads. A URL needs no watching, since its checksum pins it. */
    public WatershedReader reader(Watershed watershed, Project project, BuildContext context) {
        Map<String, Path> artifacts = new HashMap<>();
        watershed.sources().forEach((name, source) -> {
            String artifact = source.artifact();
            if (artifact != null) {
                artifacts.computeIfAbsent(artifact, coordinates -> resolve(name, coordinates, context));
            }
        });
        context.track(artifacts.values());
        boolean downloading = watershed.sources().values().stream().anyMatch(source -> source.url() != null);
        return new WatershedReader(new Locations(
                project.root(),
                project.resolve(downloads),
                mirror == null ? null : project.resolve(mirror),
                offline,
                downloading ? context.proxies() : List.of(),
                artifacts,
                context));
    }

    private static Path resolve(String source, String coordinates, BuildContext context) {
        try {
            return context.artifact(coordinates);
        } catch (HydroException e) {
            throw new HydroException("source \"" + source + "\": " + e.getMessage(), e);
        }
    }

    /** Refuses to pair weights with data other than that which their fingerprint names. */
    public static void requireUnchanged(String model, Map<String, String> checksums, Dataset dataset) {
        if (!dataset.checksums().equals(checksums)) {
            throw new HydroException("the data of \"" + model + "\" changed while the build was running; build again");
        }
    }
}
