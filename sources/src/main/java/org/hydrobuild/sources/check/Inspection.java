package org.hydrobuild.sources.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.Dataset;
import org.hydrobuild.series.Series;
import org.hydrobuild.series.TimeAxis;
import org.hydrobuild.sources.basin.BasinIds;
import org.hydrobuild.sources.basin.BasinReader;
import org.hydrobuild.sources.text.Numbers;
import org.hydrobuild.sources.text.Quote;

/** Describes data to the person who must judge it. */
public record Inspection(List<BasinReader.Result> results, Dataset dataset, List<String> warnings) {
    private static final int MOST_WARNINGS = 10;

    /** One basin in full. Of many, the first one's sources and a few lines for all. */
    public List<String> describe() {
        BasinReader.Result first = results.get(0);
        return results.size() == 1
                ? describe(first)
                : Stream.concat(sources(first).stream(), region().stream()).toList();
    }

    public List<String> describeEach() {
        List<String> lines = new ArrayList<>();
        results.forEach(result -> lines.addAll(describe(result)));
        warnings.forEach(warning -> lines.add("Warning: " + warning));
        return lines;
    }

    /** Warnings that differ only in their file and their numbers become one. */
    public List<String> condensedWarnings() {
        Map<String, List<String>> kinds = new LinkedHashMap<>();
        for (String warning : warnings) {
            String kind = warning.replaceFirst("^.*?: ", "").replaceAll("\\d+", "0");
            kinds.computeIfAbsent(kind, key -> new ArrayList<>()).add(warning);
        }
        List<String> lines = new ArrayList<>();
        kinds.values().stream()
                .limit(MOST_WARNINGS)
                .forEach(kind -> lines.add(
                        kind.get(0) + (kind.size() > 1 ? " (and " + (kind.size() - 1) + " more like it)" : "")));
        if (lines.size() < warnings.size()) {
            lines.add("hydro:inspect writes all " + warnings.size() + " warnings to inspection.txt");
        }
        return lines;
    }

    /** What cannot be true of a variable. Findings of many basins that differ only in their numbers become one. */
    public List<String> impossible(String variable) {
        Map<String, List<String>> basins = new LinkedHashMap<>();
        Map<String, String> first = new LinkedHashMap<>();
        for (BasinReader.Result read : results) {
            for (String finding : new ImpossibleRecord(read, variable).findings()) {
                String kind = finding.replaceFirst("\\d.*", "");
                first.putIfAbsent(kind, finding);
                basins.computeIfAbsent(kind, key -> new ArrayList<>())
                        .add(read.basin().id());
            }
        }
        List<String> lines = new ArrayList<>();
        basins.forEach((kind, ids) -> lines.add(
                results.size() == 1
                        ? Objects.requireNonNull(first.get(kind))
                        : "in basin " + Quote.of(ids.get(0)) + ", " + first.get(kind)
                                + (ids.size() > 1
                                        ? " (and likewise in " + BasinIds.named(ids.subList(1, ids.size())) + ")"
                                        : "")));
        return lines;
    }

    private static List<String> sources(BasinReader.Result read) {
        List<String> lines = new ArrayList<>();
        read.sources().forEach((name, notes) -> {
            lines.add("Source \"" + name + "\": " + notes.get(0));
            notes.stream().skip(1).forEach(note -> lines.add("  " + note));
        });
        return lines;
    }

    private static List<String> describe(BasinReader.Result read) {
        Basin basin = read.basin();
        List<String> lines = sources(read);
        TimeAxis axis = basin.axis();
        lines.add("Basin \"" + basin.id() + "\": " + axis.format(0) + " to " + axis.format(axis.size() - 1) + ", "
                + axis.size() + " steps of " + axis.step() + ", in " + read.clock() + "; a time starts its step");
        basin.variables().forEach((name, series) -> {
            lines.add(name + " (" + series.kind() + ", " + series.unit() + ")");
            Stream.of(read.variables().getOrDefault(name, List.of()), summary(series, axis))
                    .flatMap(List::stream)
                    .forEach(note -> lines.add("  " + note));
            Stream.of(new ImpossibleRecord(read, name).findings(), new SuspectValues(axis, series).find())
                    .flatMap(List::stream)
                    .forEach(suspect -> lines.add("  suspect: " + suspect));
        });
        return lines;
    }

    private static List<String> summary(Series series, TimeAxis axis) {
        int[] present = IntStream.range(0, series.size())
                .filter(i -> !Double.isNaN(series.value(i)))
                .toArray();
        if (present.length == 0) {
            return List.of("no values");
        }
        int gaps = 0;
        int longest = 0;
        int longestAt = 0;
        for (int k = 1; k < present.length; k++) {
            int length = present[k] - present[k - 1] - 1;
            gaps += length > 0 ? 1 : 0;
            longestAt = length > longest ? present[k - 1] + 1 : longestAt;
            longest = Math.max(longest, length);
        }
        int span = present[present.length - 1] - present[0] + 1;
        DoubleSummaryStatistics range =
                IntStream.of(present).mapToDouble(series::value).summaryStatistics();
        int missing = span - present.length;
        String share = String.format(Locale.ROOT, "%.1f", 100.0 * missing / span);
        long filled = IntStream.of(present).filter(series::isFilled).count();
        return List.of(
                "span " + axis.format(present[0]) + " to " + axis.format(present[present.length - 1]) + ", "
                        + present.length + " values"
                        + (filled == 0 ? "" : ", of which " + filled + " filled and never scored"),
                gaps == 0
                        ? "no gaps"
                        : gaps + (gaps == 1 ? " gap, " : " gaps, ") + missing + " steps missing (" + share
                                + " %); the longest is " + longest + " steps from " + axis.format(longestAt),
                range(range));
    }

    private List<String> region() {
        List<Basin> basins = dataset.basins();
        List<String> lines = new ArrayList<>();
        lines.add(basins.size() + " basins, " + dataset.heldOut().size() + " of them held out; "
                + basins.stream()
                        .flatMap(basin -> basin.attributes().keySet().stream())
                        .distinct()
                        .count()
                + " attributes");
        basins.get(0).variables().forEach((name, first) -> {
            DoubleSummaryStatistics all = new DoubleSummaryStatistics();
            List<String> empty = new ArrayList<>();
            long steps = 0;
            for (Basin basin : basins) {
                long before = all.getCount();
                Arrays.stream(basin.series(name).toArray())
                        .filter(value -> !Double.isNaN(value))
                        .forEach(all);
                steps += basin.axis().size();
                if (all.getCount() == before) {
                    empty.add(basin.id());
                }
            }
            lines.add(name + " (" + first.kind() + ", " + first.unit() + "): " + all.getCount() + " values in " + steps
                    + " steps"
                    + (all.getCount() == 0 ? "" : ", " + range(all))
                    + (empty.isEmpty() ? "" : "; none in " + BasinIds.named(empty)));
            impossible(name).forEach(finding -> lines.add("  suspect: " + finding));
        });
        return lines;
    }

    private static String range(DoubleSummaryStatistics values) {
        return "range " + Numbers.rounded(values.getMin()) + " to " + Numbers.rounded(values.getMax()) + ", mean "
                + Numbers.rounded(values.getAverage());
    }
}
