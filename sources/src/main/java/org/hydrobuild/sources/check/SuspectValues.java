package org.hydrobuild.sources.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.Unit;
import org.hydrobuild.series.Series;
import org.hydrobuild.series.TimeAxis;
import org.hydrobuild.series.statistics.Quantiles;
import org.hydrobuild.sources.text.Numbers;

/** Looks in a series for what is more often a gauge's fault than the weather. It reports and changes nothing. */
final class SuspectValues {
    private static final int FEWEST = 12;
    private static final int JUMPS_TRIED = 200;

    private final TimeAxis axis;
    private final Series series;

    /** The steps that were measured, and their values. */
    private final int[] steps;

    private final double[] values;
    private final List<String> found = new ArrayList<>();

    SuspectValues(TimeAxis axis, Series series) {

        this.series = series;

        this.axis = axis;
        steps = IntStream.range(0, series.size())
                .filter(i -> !Double.isNaN(series.observed(i)))
                .toArray();
        values = IntStream.of(steps).mapToDouble(series::value).toArray();
    }

    List<String> find() {
        if (series.unit() instanceof Unit.Temperature scale) {
            report(
                    "outside -90 to 60 degC, so check the unit",
                    k -> Math.abs(scale.convert(values[k], Unit.Temperature.DEG_C) + 15) > 75);
        }
        if (values.length >= FEWEST) {
            spikes();
            flatRuns();
            if (series.kind() == Kind.STAGE) {
                datumJumps();
            }
        }
        return found;
    }

    /** The size of an ordinary change: nine in ten are smaller. */
    private double usualChange() {
        double[] changes = IntStream.range(1, values.length)
                .mapToDouble(k -> Math.abs(values[k] - values[k - 1]))
                .filter(change -> change > 0)
                .toArray();
        // A record that hardly ever changes has no ordinary change to go by.
        return changes.length < 8 ? 0 : Quantiles.lower(changes, changes.length < 50 ? 0.5 : 0.9);
    }

    private void spikes() {
        if (series.kind() == Kind.PRECIPITATION) {
            double[] wet = Arrays.stream(values).filter(value -> value > 0).toArray();
            double limit = wet.length < 5
                    ? Double.POSITIVE_INFINITY
                    : (wet.length < 500 ? 15 * Quantiles.lower(wet, 0.75) : 8 * Quantiles.lower(wet, 0.99));
            report("in a spike", k -> values[k] > limit);
            return;
        }
        double limit = (series.kind() == Kind.TEMPERATURE ? 5 : 10) * usualChange();
        report("in a spike", k -> k > 0 && k < values.length - 1 && isSpike(k, limit));
    }

    /** A flood falls more slowly than it rose; a spike is gone at the next step. */
    private boolean isSpike(int k, double limit) {
        double there = values[k] - values[k - 1];
        double back = values[k] - values[k + 1];
        return steps[k + 1] - steps[k - 1] == 2
                && Math.abs(there) > limit
                && Math.abs(there - back) < (series.kind() == Kind.TEMPERATURE ? 0.5 : 0.1) * Math.abs(there);
    }

    private void report(String what, IntPredicate suspect) {
        int[] positions = IntStream.range(0, values.length).filter(suspect).toArray();
        if (positions.length > 0) {
            int worst = IntStream.of(positions)
                    .boxed()
                    .max(Comparator.comparingDouble(k -> Math.abs(values[k])))
                    .orElseThrow();
            found.add(positions.length + (positions.length == 1 ? " value " : " values ") + what + "; the largest is "
                    + Numbers.rounded(values[worst]) + " at " + axis.format(steps[worst]));
        }
    }

    private void flatRuns() {
        boolean river = series.kind() == Kind.DISCHARGE || series.kind() == Kind.STAGE;
        int least = Math.max(10, stepsIn(river ? 3 : 1));
        int runs = 0;
        int longest = 0;
        int longestAt = 0;
        for (int from = 0, to = 1; from < values.length; from = to++) {
            while (to < values.length && values[to] == values[from] && steps[to] == steps[to - 1] + 1) {
                to++;
            }
            boolean dry = values[from] == 0 && series.kind() != Kind.TEMPERATURE && series.kind() != Kind.STAGE;
            if (to - from >= (dry ? Math.max(10, stepsIn(series.kind() == Kind.PRECIPITATION ? 120 : 365)) : least)) {
                runs++;
                longestAt = to - from > longest ? from : longestAt;
                longest = Math.max(longest, to - from);
            }
        }
        if (runs > 0) {
            found.add(runs + (runs == 1 ? " flat run" : " flat runs") + "; the longest stays at "
                    + Numbers.rounded(values[longestAt]) + " for " + longest + " steps from "
                    + axis.format(steps[longestAt]));
        }
    }

    /** A sudden change of stage by which the river's low and middle levels stay changed. */
    private void datumJumps() {
        int window = Math.min(values.length / 4, Math.max(10, stepsIn(30)));
        double least = 4 * usualChange();
        IntStream.range(window, values.length - window + 1)
                .boxed()
                .filter(k -> Math.abs(values[k] - values[k - 1]) > least)
                // A flood goes on rising or falling around its steepest step.
                .filter(k -> Math.abs(values[k + 2] - values[k]) + Math.abs(values[k - 1] - values[k - 3])
                        < 0.4 * Math.abs(values[k] - values[k - 1]))
                .sorted(Comparator.comparingDouble(k -> -Math.abs(values[k] - values[k - 1])))
                .limit(JUMPS_TRIED)
                .filter(k -> {
                    double jump = values[k] - values[k - 1];
                    double[] before = Arrays.copyOfRange(values, k - window, k);
                    double[] after = Arrays.copyOfRange(values, k, k + window);
                    boolean apart = jump > 0
                            ? Quantiles.lower(after, 0.05) > Quantiles.lower(before, 0.75)
                            : Quantiles.lower(before, 0.05) > Quantiles.lower(after, 0.75);
                    DoubleUnaryOperator shift = share -> Quantiles.lower(after, share) - Quantiles.lower(before, share);
                    return apart
                            && DoubleStream.of(0.1, 0.5).map(shift).allMatch(moved -> Math.abs(moved / jump - 1) < 0.4);
                })
                .limit(3)
                .sorted()
                .forEach(k -> found.add("a datum jump of " + Numbers.rounded(values[k] - values[k - 1]) + " "
                        + series.unit() + " at " + axis.format(steps[k])));
    }

    private int stepsIn(int days) {
        return (int) Math.ceil(days * 1440 / axis.step().meanMinutes());
    }
}
