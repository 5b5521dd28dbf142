package org.hydrobuild.sources.basin;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Area;
import org.hydrobuild.dsl.Basins;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.Source;
import org.hydrobuild.dsl.Watershed;
import org.hydrobuild.sources.fetch.Fetcher;
import org.hydrobuild.sources.fetch.Locations;
import org.hydrobuild.sources.fetch.SourceFile;
import org.hydrobuild.sources.text.Quote;
import org.jspecify.annotations.Nullable;

/** Reads a watershed of many basins: which they are, where their files lie, and what describes them. */
public final class RegionReader {
    private static final int MOST_FAULTS = 10;

    private final Locations locations;
    private final Watershed watershed;
    private final Basins basins;
    private final List<Fetcher> sources;
    private final Map<String, String> checksums;
    private final Set<String> warnings;
    private final Map<String, BasinFiles> own = new LinkedHashMap<>();
    private final Map<String, OpenedSource> shared = new HashMap<>();

    private final Set<String> tableFiles = new HashSet<>();
    private final Set<String> ids = new TreeSet<>();

    public final Set<String> heldOut = new TreeSet<>();
    public final AttributeTables tables = new AttributeTables();

    /** The checksum of each source that is read, and any warnings, are added to those given. */
    public RegionReader(
            Locations locations,
            Watershed watershed,
            Basins basins,
            Map<String, String> checksums,
            Set<String> warnings) {
        this.locations = locations;
        this.watershed = watershed;
        this.basins = basins;
        this.checksums = checksums;
        this.warnings = warnings;
        sources = BasinReader.sourcesOf(watershed, locations);
        ids.addAll(basins.ids());
        heldOut.addAll(basins.heldOut());
        eachFile(basins.idsFrom(), file -> ids.addAll(BasinIds.read(file)));
        eachFile(basins.heldOutFrom(), file -> heldOut.addAll(BasinIds.read(file)));
        basins.attributesFrom().forEach(name -> eachFile(name, file -> tables.add(file, basins.idColumn())));
        Set<String> listed = new TreeSet<>(ids);
        if (!ids.isEmpty()) {
            listed.addAll(heldOut);
            listed.addAll(basins.exclude());
            // A basin that is not read still owns its files.
            listed.addAll(tables.ids());
        }
        for (Fetcher source : sources) {
            if (source.address().contains(Basins.ID)) {
                own.put(source.name(), new BasinFiles(source, listed, tableFiles));
            }
        }
        settleIds();
    }

    private void eachFile(@Nullable String name, Consumer<SourceFile> reader) {
        if (name != null) {
            Source source = Objects.requireNonNull(watershed.sources().get(name));
            checksums.put(name, new Fetcher(locations, name, source).read(content -> {
                        tableFiles.add(content.label());
                        reader.accept(new SourceFile(content, name, source, warnings));
                    }));
        }
    }

    private void settleIds() {
        if (ids.isEmpty()) {
            own.values().forEach(files -> ids.addAll(files.ids()));
        }
        if (ids.isEmpty()) {
            ids.addAll(tables.ids());
        }
        ids.addAll(heldOut);
        List<String> strangers =
                basins.exclude().stream().filter(id -> !ids.contains(id)).toList();
        if (!strangers.isEmpty()) {
            warnings.add("basins.exclude: has no effect on " + BasinIds.named(strangers)
                    + BasinIds.lostZeros(strangers, ids));
        }
        basins.exclude().forEach(ids::remove);
        heldOut.retainAll(ids);
        if (heldOut.size() == ids.size()) {
            throw new HydroException("watershed.basins: " + (ids.isEmpty() ? "there is no basin" : "all are held out")
                    + "; list under `ids` at least one to learn from");
        }
        List<String> lacking = own.values().stream()
                .flatMap(files -> files.lacking(ids).stream())
                .toList();
        if (!lacking.isEmpty()) {
            throw new HydroException(String.join("\n", lacking)
                    + "\n  Add the files, correct the ids, or list the basins under `basins.exclude`.");
        }
    }

    /** Adds the checksums that {@link #read} would. No series is parsed. */
    public void addChecksums() {
        checksums.putAll(new Outlines(locations, watershed, ids).checksums());
        for (Fetcher source : sources) {
            BasinFiles files = own.get(source.name());
            if (files != null) {
                ids.forEach(id -> files.read(id, content -> {}));
            }
            checksums.put(source.name(), files == null ? source.checksum() : files.checksum());
        }
    }

    /** One basin's files are in memory at a time. */
    public List<BasinReader.Result> read() {
        requireAttributes();
        Outlines outlines = new Outlines(locations, watershed, ids);
        checksums.putAll(outlines.checksums());
        List<BasinReader.Result> results = new ArrayList<>();
        Map<String, List<String>> faults = new LinkedHashMap<>();
        for (String id : ids) {
            try {
                Map<String, Double> attributes = tables.of(id);
                attributes.putAll(watershed.attributes());
                BasinReader reader = new BasinReader(watershed, id, site(attributes), outlines);
                results.add(reader.read(sources, source -> open(source, id), attributes));
            } catch (HydroException e) {
                faults.computeIfAbsent(String.valueOf(e.getMessage()), key -> new ArrayList<>())
                        .add(id);
            }
        }
        if (!faults.isEmpty()) {
            throw failure(faults);
        }
        own.forEach((name, files) -> checksums.put(name, files.checksum()));
        shared.forEach((name, open) -> checksums.put(name, open.checksum()));
        return results;
    }

    private void requireAttributes() {
        for (String name : Stream.of(basins.area(), basins.latitude())
                .filter(Objects::nonNull)
                .toList()) {
            List<String> lacking =
                    ids.stream().filter(id -> !tables.of(id).containsKey(name)).toList();
            if (!lacking.isEmpty()) {
                throw new HydroException("watershed.basins: " + tables.explain(name, lacking));
            }
        }
    }

    private Site site(Map<String, Double> attributes) {
        Double area = basins.area() == null ? null : attributes.get(basins.area());
        Double latitude = basins.latitude() == null ? null : attributes.get(basins.latitude());
        if (latitude != null && Math.abs(latitude) > 90) {
            throw new HydroException("a latitude of " + latitude + " is not in degrees; correct `basins.latitude`");
        }
        return Site.declaredIn(watershed).or(area == null ? null : new Area(area), latitude);
    }

    private OpenedSource open(Fetcher source, String id) {
        BasinFiles files = own.get(source.name());
        return files != null
                ? OpenedSource.of(source, warnings, receiver -> files.read(id, receiver))
                : shared.computeIfAbsent(source.name(), name -> OpenedSource.of(source, warnings));
    }

    private HydroException failure(Map<String, List<String>> faults) {
        List<String> failed =
                faults.values().stream().flatMap(List::stream).sorted().toList();
        return new HydroException(faults.entrySet().stream()
                        .limit(failed.size() == ids.size() ? 1 : MOST_FAULTS)
                        .map(fault -> "basin " + Quote.of(fault.getValue().get(0)) + ": " + fault.getKey() + "\n")
                        .collect(Collectors.joining())
                + "Of " + ids.size() + ", " + BasinIds.named(failed) + " cannot be read. Mend the files or the"
                + " definition, or list such basins under `basins.exclude`.");
    }
}
