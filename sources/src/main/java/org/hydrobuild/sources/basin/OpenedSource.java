package org.hydrobuild.sources.basin;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hydrobuild.sources.fetch.Content;
import org.hydrobuild.sources.fetch.Fetcher;
import org.hydrobuild.sources.fetch.Pages;
import org.hydrobuild.sources.fetch.SourceFile;
import org.hydrobuild.sources.format.Formats;
import org.hydrobuild.sources.table.FileSeries;
import org.hydrobuild.sources.text.Quote;

/** The files of one source, recognised and ready to give series. */
public record OpenedSource(Map<SourceFile, List<FileSeries>> files, String checksum) {
    public static OpenedSource of(Fetcher fetcher, Set<String> warnings) {
        return of(fetcher, warnings, fetcher::read);
    }

    /** @param delivery hands each file to a receiver, and returns their checksum */
    static OpenedSource of(Fetcher fetcher, Set<String> warnings, Function<Consumer<Content>, String> delivery) {
        List<SourceFile> found = new ArrayList<>();
        String checksum = delivery.apply(
                content -> found.add(new SourceFile(content, fetcher.name(), fetcher.source(), warnings)));
        Map<SourceFile, List<FileSeries>> files = new LinkedHashMap<>();
        found.forEach(file -> files.put(file, Formats.read(file)));
        Pages.checkWhole(found);
        return new OpenedSource(files, checksum);
    }

    public List<FileSeries> allSeries() {
        return files.values().stream().flatMap(List::stream).toList();
    }

    /** For the inspection: the first file, what was detected, and the series on offer. */
    List<String> notes() {
        return List.of(
                files.keySet().iterator().next().label
                        + (files.size() > 1 ? " and " + (files.size() - 1) + " more files" : ""),
                files.keySet().stream()
                        .flatMap(file -> file.detected.stream())
                        .distinct()
                        .limit(20)
                        .collect(Collectors.joining("; ")),
                "offers " + Quote.list(FileSeries.namesOf(allSeries())));
    }
}
