package org.hydrobuild.sources.prediction;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.MissingDataException;
import org.hydrobuild.dsl.Source;
import org.hydrobuild.dsl.Watershed;
import org.hydrobuild.dsl.syntax.Copy;
import org.hydrobuild.dsl.syntax.Spelling;
import org.hydrobuild.sources.fetch.Content;
import org.hydrobuild.sources.fetch.Fetcher;
import org.hydrobuild.sources.fetch.Locations;
import org.hydrobuild.sources.fetch.SourceFile;
import org.hydrobuild.sources.format.Formats;
import org.hydrobuild.sources.table.FileSeries;
import org.hydrobuild.sources.text.Quote;
import org.jspecify.annotations.Nullable;

/** A file that a model is to predict from. It is opened with several settings, until some suit it. */
final class InputFile {
    /** The file as one source's settings show it. */
    record Opened(SourceFile file, List<FileSeries> allSeries) {}

    final String label;

    /** The source or variable that the user gave it for, if any. */
    final @Nullable String purpose;

    private final Content content;
    private final Map<List<Object>, Opened> opened = new HashMap<>();

    private InputFile(Content content, @Nullable String purpose) {
        label = content.label();
        this.purpose = purpose;
        this.content = content;
    }

    /** The files that an argument names: a path or a pattern, perhaps after a source or variable and {@code =}. */
    static List<InputFile> of(String argument, Watershed watershed, Path directory) {
        String prefix = argument.substring(0, Math.max(0, argument.indexOf('=')));
        String purpose =
                watershed.sources().containsKey(prefix) || watershed.variables().containsKey(prefix) ? prefix : null;
        String path = purpose == null ? argument : argument.substring(prefix.length() + 1);
        boolean plain = !path.contains("*") && !path.contains("?");
        if (plain && Files.notExists(directory.resolve(path))) {
            if (purpose == null && prefix.matches("[\\w-]+")) {
                Set<String> known = new LinkedHashSet<>(watershed.sources().keySet());
                known.addAll(watershed.variables().keySet());
                throw new HydroException(
                        argument + ": no source or variable " + Quote.of(prefix) + "; " + Spelling.cure(prefix, known));
            }
            throw new MissingDataException(path + ": there is no such file; wait for it, or correct the path");
        }
        if (plain && Files.isDirectory(directory.resolve(path))) {
            throw new HydroException(Quote.of(argument) + " names a folder; name a file, or a pattern such as *.csv");
        }
        // One that takes grids has them read in parts.
        Source any = Collections.max(
                watershed.sources().values(),
                Comparator.comparing(source -> source.outline() != null || source.point() != null));
        List<InputFile> files = new ArrayList<>();
        new Fetcher(Locations.under(directory), argument, Copy.with(any, "file", path))
                .read(List.of(path.replace('\\', '/')), content -> files.add(new InputFile(content, purpose)));
        return files;
    }

    Opened open(String source, Source settings) {
        return opened.computeIfAbsent(List.of(source, settings), key -> {
            SourceFile file = new SourceFile(content, source, settings, new LinkedHashSet<>());
            return new Opened(file, Formats.read(file));
        });
    }
}
