package org.hydrobuild.cli;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.Watershed;
import org.hydrobuild.series.Dataset;
import org.hydrobuild.sources.Locations;
import org.hydrobuild.sources.WatershedReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the files of sources come from. */
final class Data {
    @Option(names = "--data-mirror", paramLabel = "FOLDER", description = "Searched by checksum before any URL.")
    private @Nullable Path mirror;

    @Option(
            names = "--downloads",
            paramLabel = "FOLDER",
            description = "Keeps downloads (default: ~/.m2/repository/.cache/hydro).")
    private Path downloads = Path.of(System.getProperty("user.home"), ".m2", "repository", ".cache", "hydro");

    @Option(names = "--offline", description = "Downloads nothing.")
    private boolean offline;

    boolean isOffline() {
        return offline;
    }

    /** A reader that declares to the host whatever it reads. A URL needs no watching, since its checksum pins it. */
    WatershedReader reader(Watershed watershed, Project project, Host host) {
        Map<String, Path> artifacts = new HashMap<>();
        watershed.sources().forEach((name, source) -> {
            String artifact = source.artifact();
            if (artifact != null) {
                artifacts.computeIfAbsent(artifact, coordinates -> resolve(name, coordinates, host));
            }
        });
        host.track(artifacts.values());
        boolean downloading = watershed.sources().values().stream().anyMatch(source -> source.url() != null);
        return new WatershedReader(new Locations(
                project.root(),
                project.resolve(downloads),
                mirror == null ? null : project.resolve(mirror),
                offline,
                downloading ? host.proxies() : List.of(),
                artifacts,
                new Locations.Watcher() {
                    @Override
                    public void reading(Path file) {
                        host.track(List.of(file));
                    }

                    @Override
                    public void searching(Path folder, int depth) {
                        host.trackListing(folder, depth);
                    }
                }));
    }

    private static Path resolve(String source, String coordinates, Host host) {
        try {
            return host.artifact(coordinates);
        } catch (HydroException e) {
            throw new HydroException("source \"" + source + "\": " + e.getMessage(), e);
        }
    }

    /** Refuses to pair weights with data other than that which their recipe names. */
    static void requireUnchanged(String model, Map<String, String> checksums, Dataset dataset) {
        if (!dataset.checksums().equals(checksums)) {
            throw new HydroException("the data of \"" + model + "\" changed while the build was running; build again");
        }
    }
}
