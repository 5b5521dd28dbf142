package org.hydrobuild.text;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Counts and lists within a sentence. */
public final class Phrases {
    private static final int MOST_BASINS = 20;

    private Phrases() {}

    /** A count and its noun: {@code 1 flood}, {@code 2 floods}. */
    public static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    /** Names in a row, cut short if there are many. */
    public static String few(List<String> names) {
        return names.size() <= 6
                ? String.join(", ", names)
                : String.join(", ", names.subList(0, 4)) + " and " + (names.size() - 4) + " more";
    }

    /** Counts basins and names them, as far as a line of a log allows. */
    public static String basins(Collection<String> ids) {
        return count(ids.size(), "basin") + " ("
                + ids.stream().limit(MOST_BASINS).collect(Collectors.joining(", "))
                + (ids.size() > MOST_BASINS ? " and more; the report and metrics.csv have all)" : ")");
    }
}
