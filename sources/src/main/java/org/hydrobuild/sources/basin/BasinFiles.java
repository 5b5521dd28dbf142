package org.hydrobuild.sources.basin;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydrobuild.checksum.Sha256;
import org.hydrobuild.dsl.Basins;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.Source;
import org.hydrobuild.sources.fetch.Content;
import org.hydrobuild.sources.fetch.Fetcher;
import org.hydrobuild.sources.text.Quote;

/** The files of a source that has {@code {basin}} in its path, sorted by the basins they belong to. */
final class BasinFiles {
    private final Fetcher fetcher;
    private final String pattern;
    private final Map<String, List<String>> files = new TreeMap<>();
    private final Map<String, String> checksums = new TreeMap<>();

    /**
     * @param listed the ids that the definition names; they settle a file's name that can be read in two ways
     * @param tables the files of attributes and of ids, which may lie among the basins' and are no basin's
     */
    BasinFiles(Fetcher fetcher, Set<String> listed, Set<String> tables) {
        this.fetcher = fetcher;
        pattern = fetcher.address();
        Source source = fetcher.source();
        Pattern shortest = regex("(?<id>[^/]+?)", "");
        Pattern longest = regex("(?<id>[^/]+)", "?");
        for (String file : fetcher.names(pattern.replace(Basins.ID, "*"))) {
            Matcher one = shortest.matcher(file);
            Matcher other = longest.matcher(file);
            String label = source.file() == null ? source.artifact() + "!/" + file : file;
            if (one.matches() && other.matches() && !tables.contains(label)) {
                List<String> readings =
                        Stream.of(one.group("id"), other.group("id")).distinct().toList();
                owner(file, readings, listed)
                        .ifPresent(id -> files.computeIfAbsent(id, key -> new ArrayList<>())
                                .add(file));
            }
        }
    }

    private Optional<String> owner(String file, List<String> readings, Set<String> listed) {
        List<String> owners = readings.size() == 1 || listed.isEmpty()
                ? readings
                : listed.stream()
                        .filter(id -> file.contains(id)
                                && regex("(?<id>" + Pattern.quote(id) + ")", "")
                                        .matcher(file)
                                        .matches())
                        .toList();
        if (owners.size() > 1) {
            String cure = listed.isEmpty() ? "list the basins under `basins.ids`" : "give each basin a folder";
            throw new HydroException("source \"" + fetcher.name() + "\": " + file
                    + " could belong to each of the basins " + Quote.list(owners)
                    + ".\n  Spell out more of the name in " + pattern + ", or " + cure + ".");
        }
        return owners.stream().findFirst();
    }

    /** @param reluctance what follows each wildcard's quantifier */
    private Pattern regex(String id, String reluctance) {
        List<String> around = Stream.of(pattern.split(Pattern.quote(Basins.ID), -1))
                .map(part -> Fetcher.regex(part, reluctance))
                .toList();
        return Pattern.compile(around.get(0) + id + String.join("\\k<id>", around.subList(1, around.size())));
    }

    Set<String> ids() {
        return files.keySet();
    }

    /** Says which of the basins have no file, if any. */
    Optional<String> lacking(Collection<String> ids) {
        List<String> lacking = ids.stream().filter(id -> !files.containsKey(id)).toList();
        return lacking.isEmpty()
                ? Optional.empty()
                : Optional.of("source \"" + fetcher.name() + "\" has no file " + pattern + " for "
                        + BasinIds.named(lacking) + BasinIds.lostZeros(lacking, ids()));
    }

    /** Passes one basin's files to a receiver, and returns their checksum. */
    String read(String id, Consumer<Content> receiver) {
        String checksum = fetcher.read(files.getOrDefault(id, List.of()), receiver);
        checksums.put(id, checksum);
        return checksum;
    }

    /** The checksum of all that was read. It covers the ids, since two basins' files could change places. */
    String checksum() {
        String lines = checksums.entrySet().stream()
                .map(basin -> basin.getValue() + " " + basin.getKey() + "\n")
                .collect(Collectors.joining());
        return fetcher.pinned(Sha256.of(lines.getBytes(StandardCharsets.UTF_8)));
    }
}
