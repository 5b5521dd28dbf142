package org.hydrobuild.sources.check;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.Series;
import org.hydrobuild.series.TimeAxis;
import org.hydrobuild.sources.basin.BasinReader;
import org.hydrobuild.sources.text.Numbers;

/** Describes a basin's data to the person who must judge it. */
public record Inspection(BasinReader.Result read) {

    public List<String> describeSources() {
        List<String> lines = new ArrayList<>();
        read.sources().forEach((name, notes) -> {
            lines.add("Source \"" + name + "\": " + notes.get(0));
            notes.stream().skip(1).forEach(note -> lines.add("  " + note));
        });
        return lines;
    }

    public List<String> describe() {
        Basin basin = read.basin();
        List<String> lines = describeSources();
        TimeAxis axis = basin.axis();
        lines.add("Basin \"" + basin.id() + "\": " + axis.format(0) + " to " + axis.format(axis.size() - 1) + ", "
                + axis.size() + " steps of " + axis.step() + ", in " + read.clock() + "; a time starts its step");
        basin.variables().forEach((name, series) -> {
            lines.add(name + " (" + series.kind() + ", " + series.unit() + ")");
            Stream.of(read.variables().getOrDefault(name, List.of()), summary(series, axis))
                    .flatMap(List::stream)
                    .forEach(note -> lines.add("  " + note));
            new SuspectValues(basin, series, read.site().area())
                    .find()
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
        long filled = IntStream.of(present).filter(series::isFilled).count();
        return List.of(
                "span " + axis.format(present[0]) + " to " + axis.format(present[present.length - 1]) + ", "
                        + present.length + " values"
                        + (filled == 0 ? "" : ", of which " + filled + " filled and never scored"),
                gaps == 0
                        ? "no gaps"
                        : String.format(
                                Locale.ROOT,
                                "%d %s, %d steps missing (%.1f %%); the longest is %d steps from %s",
                                gaps,
                                gaps == 1 ? "gap" : "gaps",
                                span - present.length,
                                100.0 * (span - present.length) / span,
                                longest,
                                axis.format(longestAt)),
                "range " + Numbers.rounded(range.getMin()) + " to " + Numbers.rounded(range.getMax()) + ", mean "
                        + Numbers.rounded(range.getAverage()));
    }
}
