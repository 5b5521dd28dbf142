package org.hydrobuild.sources.basin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hydrobuild.dsl.Bounds;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.Variable;
import org.hydrobuild.sources.fetch.SourceFile;
import org.hydrobuild.sources.table.FileSeries;
import org.hydrobuild.sources.table.Query;
import org.hydrobuild.sources.text.Numbers;
import org.hydrobuild.sources.text.Quote;
import org.hydrobuild.sources.text.Sentinels;
import org.hydrobuild.sources.time.Readings;
import org.hydrobuild.sources.time.Timestamps;

/** Turns what is not a measurement into gaps: flagged values, missing markers, values out of range. */
final class Screening {
    private static final Pattern FLAG_SEPARATOR = Pattern.compile("[\\s:,;|]+");

    private final Query query;
    private final Variable variable;
    private final Map<String, Integer> changes = new LinkedHashMap<>();
    private final Map<String, Integer> flagsSeen = new TreeMap<>();

    Screening(Query query) {
        this.query = query;
        variable = query.variable();
    }

    /** Changes the readings' values in place. */
    void apply(FileSeries series, Readings readings) {
        flags(series, readings);
        double[] values = readings.values;
        Bounds valid = variable.valid();
        double far = farAbove(values);
        Map<Double, Boolean> measured = new HashMap<>();

        for (double value : mayReachMarkers() ? values : new double[0]) {
            if (Sentinels.isNegative(value)) {
                measured.computeIfAbsent(value, marker -> liesAmong(marker, values));
            }
        }
        double factor = Objects.requireNonNullElse(variable.factor(), 1.0);
        // 12 tenths are 1.2, but 12 times 0.1 is not quite.
        double divisor =
                Math.abs(factor) < 1 && 1 / Math.rint(1 / factor) == factor ? Math.rint(1 / factor) : Double.NaN;
        for (int i = 0; i < values.length; i++) {
            double value = values[i];
            if (Double.isNaN(value)) {
                continue;
            }
            if (Sentinels.isHuge(value) || (Sentinels.isNegative(value) && !measured.getOrDefault(value, false))) {
                value = change("marked missing by " + Numbers.rounded(value), Double.NaN);
            } else if (valid != null && !valid.contains(value)) {
                value = change("outside the valid range", Double.NaN);
            } else if (valid == null && value > far && Sentinels.isPositive(value)) {
                throw readings.file.error(
                        readings.lines[i],
                        Numbers.exact(value) + " in " + Quote.of(series.name())
                                + " is far above all other values and looks like a missing marker",
                        "If it is one, add it to " + readings.file.key("missing") + "; if it is real, set "
                                + query.key("valid") + " to a range that holds it");
            } else if (value * factor < 0) {
                value = negative(value, readings, i);
            }
            values[i] = Double.isNaN(divisor) ? value * factor : value / divisor;
        }
    }

    /** In tenths of a degree, -99 is an ordinary frost. */
    private boolean mayReachMarkers() {
        return variable.kind() == Kind.STAGE
                || variable.kind() == Kind.OTHER
                || variable.negative() == Variable.Negative.KEEP
                || (variable.kind() == Kind.TEMPERATURE && variable.factor() != null);
    }

    /** A stage of -99 cm is a measurement in a record that comes near it, or passes it on both sides. */
    private static boolean liesAmong(double marker, double[] values) {
        double[] ratios = Arrays.stream(values)
                .filter(other -> other < 0 && !Sentinels.isNegative(other))
                .map(other -> other / marker)
                .toArray();
        return Arrays.stream(ratios).anyMatch(ratio -> Math.abs(ratio - 1) < 0.1)
                || (Arrays.stream(ratios).anyMatch(ratio -> ratio > 0.5 && ratio < 1)
                        && Arrays.stream(ratios).anyMatch(ratio -> ratio > 1 && ratio < 2));
    }

    /** Above this, a number made of nines is more likely a marker than a measurement. */
    private double farAbove(double[] values) {
        double highest = 0;
        for (double value : values) {
            if (value > highest && !Sentinels.isPositive(value) && !Sentinels.isHuge(value)) {
                highest = value;
            }
        }
        if (variable.kind() == Kind.OTHER) {
            // A percentage may rise to 99.9, and stay there.
            return Math.max(998, 3 * highest);
        }
        // One storm may double the record, but does not come back to the same digits.
        double clear = 1.1 * highest;
        long times = Arrays.stream(values)
                .filter(value -> value > clear && Sentinels.isPositive(value))
                .count();
        return times >= 3 ? clear : (variable.kind() == Kind.TEMPERATURE ? 1.5 : 3) * highest;
    }

    private double negative(double value, Readings readings, int i) {
        Variable.Negative policy = variable.negative();
        if (policy == null && variable.kind().neverNegative()) {
            throw readings.file.error(
                    readings.lines[i],
                    variable.kind() + " of " + Numbers.exact(value) + " at "
                            + Timestamps.show(readings.stamps.seconds[i]) + " is below zero",
                    "If it marks a missing value, add it to " + readings.file.key("missing") + "; or set "
                            + query.key("negative") + " to missing, zero or keep");
        }
        if (policy == null) {
            return value;
        }
        return switch (policy) {
            case MISSING -> change("below zero, left out", Double.NaN);
            case ZERO -> change("below zero, set to zero", 0);
            case KEEP -> change("below zero, kept", value);
        };
    }

    private void flags(FileSeries series, Readings readings) {
        IntFunction<String> flags = readings.flags;
        if (flags == null) {
            if (!variable.exclude().isEmpty()) {
                throw readings.file.error(
                        "no one column of flags was found for " + Quote.of(series.name()),
                        "Name it in " + query.key("flagColumn"));
            }
            return;
        }
        Map<String, Boolean> excluded = new HashMap<>();
        Map<String, Boolean> doubted = new HashMap<>();
        int doubtful = 0;
        for (int i = 0; i < readings.values.length; i++) {
            String flag = flags.apply(i);
            if (flag.isEmpty() || Double.isNaN(readings.values[i])) {
                continue;
            }
            flagsSeen.merge(flag, 1, Integer::sum);
            if (excluded.computeIfAbsent(flag, cell -> holds(cell, series.voidFlags) || isExcluded(cell))) {
                readings.values[i] = change("left out for their flags", Double.NaN);
            } else if (doubted.computeIfAbsent(flag, cell -> holds(cell, series.doubtfulFlags))) {
                doubtful++;
            }
        }
        if (doubtful > 0) {
            readings.file.warn(doubtful + " values of " + Quote.of(series.name())
                    + " are flagged as doubtful and were kept; to leave them out, set " + query.key("exclude")
                    + " to " + new TreeSet<>(series.doubtfulFlags));
        }
    }

    private boolean isExcluded(String flag) {
        return holds(flag, variable.exclude());
    }

    /** Case counts: to the USGS, "e" and "E" are different flags. */
    private static boolean holds(String cell, Collection<String> flags) {
        return flags.contains(cell) || FLAG_SEPARATOR.splitAsStream(cell).anyMatch(flags::contains);
    }

    private double change(String reason, double value) {
        changes.merge(reason, 1, Integer::sum);
        return value;
    }

    /** What was done, for the inspection. */
    List<String> notes(SourceFile file) {
        for (String flag : variable.exclude()) {
            flagsSeen.keySet().stream()
                    .filter(seen -> seen.equalsIgnoreCase(flag) && !isExcluded(seen) && !flagsSeen.containsKey(flag))
                    .forEach(seen -> file.warn("no value has the flag " + Quote.of(flag) + ", but some have "
                            + Quote.of(seen) + "; case counts in " + query.key("exclude")));
        }
        List<String> notes = new ArrayList<>();
        changes.forEach((reason, count) -> notes.add(count + (count == 1 ? " value " : " values ") + reason));
        if (!flagsSeen.isEmpty()) {
            notes.add("flags: "
                    + flagsSeen.entrySet().stream()
                            .limit(12)
                            .map(seen -> Quote.of(seen.getKey()) + " " + seen.getValue())
                            .collect(Collectors.joining(", ")));
        }
        return notes;
    }
}
