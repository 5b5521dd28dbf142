package org.hydrobuild.sources.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.Dataset;
import org.hydrobuild.sources.basin.BasinIds;
import org.hydrobuild.sources.text.Numbers;

/** What the log says of many basins: a few lines for all, where a single basin gets a few for each variable. */
public final class RegionSummary {
    private static final int MOST_WARNINGS = 10;

    private RegionSummary() {}

    public static List<String> describe(Dataset dataset) {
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
                    + (all.getCount() == 0
                            ? ""
                            : ", range " + Numbers.rounded(all.getMin()) + " to " + Numbers.rounded(all.getMax())
                                    + ", mean " + Numbers.rounded(all.getAverage()))
                    + (empty.isEmpty() ? "" : "; none in " + BasinIds.named(empty)));
        });
        return lines;
    }

    /** Warnings that differ only in their file and their numbers become one. */
    public static List<String> condense(List<String> warnings) {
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
}
