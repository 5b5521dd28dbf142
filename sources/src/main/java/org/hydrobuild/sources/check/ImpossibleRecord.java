package org.hydrobuild.sources.check;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Area;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.Unit;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.Series;
import org.hydrobuild.series.TimeAxis;
import org.hydrobuild.series.UnitConversion;
import org.hydrobuild.series.statistics.Quantiles;
import org.hydrobuild.sources.basin.BasinReader;
import org.hydrobuild.sources.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Looks at a variable's whole record for what cannot be true, and so spoils whatever is learnt from it. */
public final class ImpossibleRecord {
    /** No river's flow changes for good by this factor, in its lows and its highs alike. */
    private static final double LEAST_JUMP = 8;

    private static final int LONG_DAYS = 3 * 365;
    private static final int JUMPS_TRIED = 10;
    private static final int FEWEST_STEPS = 28;

    private final Basin basin;
    private final TimeAxis axis;
    private final Series series;
    private final @Nullable Area area;
    private final boolean counter;

    /** The steps that were measured. */
    private final int[] steps;

    public ImpossibleRecord(BasinReader.Result read, String variable) {
        basin = read.basin();
        axis = basin.axis();
        series = basin.series(variable);
        area = read.site().area();
        counter = read.counters().contains(variable);
        steps = IntStream.range(0, series.size())
                .filter(i -> !Double.isNaN(series.observed(i)))
                .toArray();
    }

    /** Each finding says what is wrong and what to check. */
    public List<String> findings() {
        Optional<String> running = counter
                ? Optional.of(
                        "it hardly ever falls but to start again, as the running total of a counter does, so the same"
                                + " water is counted many times; set `cumulative: true` to take its differences")
                : Optional.empty();
        Stream<Optional<String>> found = switch (series.kind()) {
            // The envelope of the world's greatest rainfalls (Jennings 1950), in millimetres.
            case PRECIPITATION -> Stream.of(running.or(() -> tooMuch(hours -> 422 * Math.pow(hours, 0.475))));
            // Desert sun and wind together evaporate less.
            case EVAPORATION ->
                Stream.of(tooMuch(hours -> Math.min(3 * Math.max(1, hours), 30 * Math.max(1, hours / 24)))
                        .or(() -> running));
            case DISCHARGE -> Stream.of(lastingJump(), moreThanRain());
            case TEMPERATURE, STAGE, OTHER -> Stream.empty();
        };
        return found.flatMap(Optional::stream).toList();
    }

    /** @param most the greatest depth that so many hours can have */
    private Optional<String> tooMuch(DoubleUnaryOperator most) {
        Series depths = UnitConversion.convert(series, Unit.Length.MM, axis, area);
        double hours = axis.step().meanMinutes() / 60;
        double limit = most.applyAsDouble(hours);
        String cure = ", more than any place on earth has; check the unit, the column and the time that a value covers";
        int[] over = IntStream.of(steps).filter(i -> depths.value(i) > limit).toArray();
        if (over.length > 0) {
            int worst = IntStream.of(over)
                    .boxed()
                    .max(Comparator.comparingDouble(depths::value))
                    .orElseThrow();
            return Optional.of("it reaches " + Numbers.rounded(depths.value(worst)) + " mm in " + axis.step() + " at "
                    + axis.format(worst)
                    + (over.length > 1 ? ", and passes " + Math.round(limit) + " mm in " + over.length + " steps" : "")
                    + cure);
        }
        double total = IntStream.of(steps).mapToDouble(depths::value).sum();
        return total > most.applyAsDouble(hours * steps.length)
                ? Optional.of("it comes to " + Math.round(total) + " mm in " + steps.length + " steps of " + axis.step()
                        + cure)
                : Optional.empty();
    }

    /** Runoff above the precipitation of every gauge, over the steps that both have. */
    private Optional<String> moreThanRain() {
        if (area == null && !(series.unit() instanceof Unit.DepthRate)) {
            return Optional.empty();
        }
        Series runoff = UnitConversion.convert(series, Unit.Length.MM, axis, area);
        String nearest = null;
        double lowest = Double.POSITIVE_INFINITY;
        for (Map.Entry<String, Series> other : basin.variables().entrySet()) {
            if (other.getValue().kind() == Kind.PRECIPITATION) {
                Series rain = UnitConversion.convert(other.getValue(), Unit.Length.MM, axis, area);
                int[] both = IntStream.of(steps)
                        .filter(i -> !Double.isNaN(rain.value(i)))
                        .toArray();
                double out = IntStream.of(both).mapToDouble(runoff::value).sum();
                double in = IntStream.of(both).mapToDouble(rain::value).sum();
                if (both.length >= Math.max(12, stepsIn(28)) && out / Math.max(in, 1e-9) < lowest) {
                    lowest = out / Math.max(in, 1e-9);
                    nearest = Numbers.rounded(out) + " mm against " + Numbers.rounded(in) + " mm of \"" + other.getKey()
                            + "\"";
                }
            }
        }
        return nearest != null && lowest > 1
                ? Optional.of("more runoff than rain, " + nearest + "; check the units and the area")
                : Optional.empty();
    }

    /** A sudden change by which the low, middle and high flows all stay multiplied, as when a file changes its unit. */
    private Optional<String> lastingJump() {
        int[] flowing = IntStream.of(steps).filter(i -> series.value(i) > 0).toArray();
        double[] logs = IntStream.of(flowing)
                .mapToDouble(i -> Math.log(series.value(i)))
                .toArray();
        int least = Math.max(FEWEST_STEPS, stepsIn(7));
        IntToDoubleFunction jump = k -> logs[k] - logs[k - 1];
        return IntStream.range(least, logs.length - least + 1)
                .filter(k -> Math.abs(jump.applyAsDouble(k)) > Math.log(LEAST_JUMP / 2))
                .boxed()
                .sorted(Comparator.comparingDouble(contrasts(logs)))
                .limit(JUMPS_TRIED)
                .flatMap(k -> lastingFactor(logs, k, least).stream()
                        .mapToObj(factor -> "it " + (factor > 1 ? "jumps " : "drops ")
                                + Math.round(Math.max(factor, 1 / factor)) + "-fold at " + axis.format(flowing[k])
                                + " and stays so; check whether the unit or the gauge changes there"))
                .findFirst();
    }

    /** Ranks the places at which a record may be cut: the more its two parts differ in their means, the lower. */
    private static ToDoubleFunction<Integer> contrasts(double[] logs) {
        double[] sums = logs.clone();
        for (int k = 1; k < sums.length; k++) {
            sums[k] += sums[k - 1];
        }
        int size = logs.length;
        return k -> -Math.abs(sums[k - 1] - sums[size - 1] * k / size) / Math.sqrt((double) k * (size - k));
    }

    private OptionalDouble lastingFactor(double[] logs, int at, int near) {
        double jump = logs[at] - logs[at - 1];
        double sign = Math.signum(jump);
        double nearby = Quantiles.lower(Arrays.copyOfRange(logs, at, at + near), 0.1)
                - Quantiles.lower(Arrays.copyOfRange(logs, at - near, at), 0.1);
        if (sign * nearby <= Math.log(LEAST_JUMP / 2)) {
            // Most places end here, and are spared the sorting of the whole record.
            return OptionalDouble.empty();
        }
        double[] before = Arrays.stream(logs, 0, at).sorted().toArray();
        double[] after = Arrays.stream(logs, at, logs.length).sorted().toArray();
        double[] shifts = DoubleStream.concat(
                        DoubleStream.of(0.1, 0.5, 0.9)
                                .map(share -> Quantiles.lower(after, share) - Quantiles.lower(before, share)),
                        DoubleStream.of(nearby))
                .toArray();
        // A short part may be one season or one drought, unless it hardly overlaps the other and moved by just the
        // jump.
        boolean brief = Math.min(at, logs.length - at) < stepsIn(LONG_DAYS);
        boolean apart =
                Quantiles.lower(jump > 0 ? after : before, 0.1) > Quantiles.lower(jump > 0 ? before : after, 0.9);
        boolean lasts = (apart || !brief)
                && Arrays.stream(shifts)
                        .allMatch(shift -> sign * shift > Math.log(LEAST_JUMP / 2)
                                && (!brief || Math.abs(shift - jump) < Math.log(5)));
        // The step itself tells the factor best, unless the river moved at the same time.
        double factor = Math.abs(shifts[1] - jump) < Math.log(2) ? jump : shifts[1];
        return lasts && sign * shifts[1] > Math.log(LEAST_JUMP)
                ? OptionalDouble.of(Math.exp(factor))
                : OptionalDouble.empty();
    }

    private int stepsIn(int days) {
        return (int) Math.ceil(days * 1440 / axis.step().meanMinutes());
    }
}
