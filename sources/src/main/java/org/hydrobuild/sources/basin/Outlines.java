package org.hydrobuild.sources.basin;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import org.hydrobuild.dsl.Basins;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.Source;
import org.hydrobuild.dsl.Watershed;
import org.hydrobuild.dsl.syntax.Copy;
import org.hydrobuild.sources.fetch.Content;
import org.hydrobuild.sources.fetch.Fetcher;
import org.hydrobuild.sources.fetch.Locations;
import org.hydrobuild.sources.fetch.SourceFile;
import org.hydrobuild.sources.grid.Footprint;
import org.hydrobuild.sources.grid.GeoJson;
import org.hydrobuild.sources.grid.Outline;
import org.jspecify.annotations.Nullable;

/** Where the basins lie on the grids of a watershed's sources. A file of outlines is read when it is first needed. */
public final class Outlines {
    private final Locations locations;
    private final Map<String, Source> sources = new LinkedHashMap<>();
    private final Collection<String> basins;
    private final boolean single;
    private final Map<String, GeoJson> files = new HashMap<>();
    private final Map<String, Footprint.Region> regions = new HashMap<>();

    public Outlines(Locations locations, Watershed watershed, Collection<String> basins) {
        this(locations, basins, watershed.basins() == null);
        BasinReader.sourcesOf(watershed, locations).forEach(source -> sources.put(source.name(), source.source()));
    }

    private Outlines(Locations locations, Collection<String> basins, boolean single) {
        this.locations = locations;
        this.basins = basins;
        this.single = single;
    }

    /** As {@link #footprint}, for one basin and source. */
    public static @Nullable Footprint of(Locations locations, String name, Source source, String basin) {
        Outlines outlines = new Outlines(locations, List.of(basin), true);
        outlines.sources.put(name, source);
        return outlines.footprint(name, basin);
    }

    /** Null if the source has neither an outline nor a point. */
    @Nullable
    Footprint footprint(String name, String basin) {
        Source source = Objects.requireNonNull(sources.get(name));
        if (source.outline() == null) {
            return source.point() == null ? null : Footprint.of(basin, Outline.of(source.point()));
        }
        Function<String, Outline> finder = id -> outline(name, id);
        boolean shared = !new Fetcher(locations, name, source).address().contains(Basins.ID);
        return new Footprint(
                basin,
                shared
                        ? regions.computeIfAbsent(name, key -> new Footprint.Region(basins, finder))
                        : new Footprint.Region(List.of(basin), finder));
    }

    private String path(String name, String basin) {
        return Objects.requireNonNull(Objects.requireNonNull(sources.get(name)).outline())
                .replace(Basins.ID, basin);
    }

    private Outline outline(String name, String basin) {
        String path = path(name, basin);
        boolean own = !path.equals(path(name, Basins.ID));
        GeoJson file = files.get(path);
        if (file == null) {
            List<Content> found = new ArrayList<>();
            Fetcher fetcher = fetcher(name, path);
            fetcher.read(found::add);
            file = new GeoJson(new SourceFile(found.get(0), name, fetcher.source(), new HashSet<>()));
            if (!own) {
                files.put(path, file);
            }
        }
        return file.outlineOf(basin, own || single);
    }

    private Fetcher fetcher(String name, String path) {
        if (!Files.isRegularFile(locations.root().resolve(path))) {
            throw new HydroException("source \"" + name + "\" has the outline " + path
                    + ", but there is no such file; correct `outline`");
        }
        Source plain = Copy.without(Objects.requireNonNull(sources.get(name)), List.of("sha256", "encoding"));
        return new Fetcher(locations, name, Copy.with(plain, "file", path));
    }

    /** Those of the files of outlines, since a model is trained anew when one changes. */
    public Map<String, String> checksums() {
        Map<String, String> checksums = new TreeMap<>();
        sources.forEach((name, source) -> {
            if (source.outline() != null) {
                List<String> paths = basins.stream()
                        .map(basin -> path(name, basin))
                        .distinct()
                        .toList();
                paths.forEach(path -> fetcher(name, path));
                checksums.put(name + " outline", fetcher(name, paths.get(0)).read(paths, content -> {}));
            }
        });
        return checksums;
    }
}
