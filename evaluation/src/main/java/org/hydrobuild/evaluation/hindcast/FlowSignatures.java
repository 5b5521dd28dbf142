package org.hydrobuild.evaluation.hindcast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.Area;
import org.hydrobuild.dsl.FlowSignature;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Unit;
import org.hydrobuild.evaluation.metric.Distribution;
import org.hydrobuild.evaluation.metric.GoodnessOfFit;
import org.hydrobuild.evaluation.metric.Score;
import org.hydrobuild.evaluation.observed.ObservedGauge;
import org.hydrobuild.evaluation.observed.Rain;
import org.hydrobuild.evaluation.observed.Steps;
import org.hydrobuild.series.TimeAxis;
import org.hydrobuild.series.UnitConversion;

/**
 * The signatures of one discharge series, as Addor et al. (2017) define them for CAMELS. They are defined on daily
 * flows, so shorter steps are first averaged over the days that are scored in full.
 */
final class FlowSignatures {
    private static final double DAYS_A_YEAR = 365.25;
    private static final double FILTER = 0.925;
    private static final int FILTER_WARM_UP = 30;

    private final StepSubset subset;
    private final ObservedGauge gauge;
    private final IntToDoubleFunction flow;
    private final boolean daily;
    private final int stepsPerValue;
    private final int first;
    /** The mean flow of each day, or of each step where steps do not make up days; NaN in gaps. */
    private final double[] flows;

    private final Distribution distribution;
    private final double mean;

    FlowSignatures(StepSubset subset, IntToDoubleFunction values) {
        this.subset = subset;
        gauge = subset.gauge();
        flow = step -> subset.span().contains(step) && subset.series().isScored(step)
                ? values.applyAsDouble(step)
                : Double.NaN;
        TimeAxis axis = gauge.axis();
        daily = Span.days(1).isMultipleOf(axis.step());
        stepsPerValue = daily ? Span.days(1).inSteps(axis.step()) : 1;
        int from = subset.span().from();
        first = daily ? axis.indexFrom(axis.time(from).toLocalDate().atStartOfDay()) : from;
        flows = IntStream.range(0, (subset.span().to() - first) / stepsPerValue)
                .mapToDouble(day -> IntStream.range(0, stepsPerValue)
                                .mapToDouble(step -> flow.applyAsDouble(first + day * stepsPerValue + step))
                                .sum()
                        / stepsPerValue)
                .toArray();
        distribution = new Distribution(flows);
        mean = known(flows).average().orElse(Double.NaN);
    }

    Score of(FlowSignature signature) {
        if (distribution.size() == 0) {
            return subset.size() == 0 ? GoodnessOfFit.EMPTY : Score.undefined("no day is scored in full");
        }
        return switch (signature) {
            case MEAN_FLOW -> Score.of(mean);
            case HIGH_FLOW -> Score.of(distribution.percentile(95));
            case LOW_FLOW -> Score.of(distribution.percentile(5));
            case RUNOFF_RATIO -> runoffRatio();
            case BASEFLOW_INDEX -> ifDaily(this::baseflowIndex);
            case FLASHINESS -> ifDaily(this::flashiness);
            case DURATION_CURVE_SLOPE -> durationCurveSlope();
            case HIGH_FLOW_DAYS -> daysAYear(value -> value > 9 * distribution.percentile(50));
            case LOW_FLOW_DAYS -> daysAYear(value -> value < 0.2 * mean);
            case ZERO_FLOW_DAYS -> daysAYear(value -> value <= 0);
            case HALF_FLOW_DAY -> ifDaily(this::halfFlowDay);
        };
    }

    private Score daysAYear(DoublePredicate counts) {
        return ifDaily(() -> Score.of(DAYS_A_YEAR * known(flows).filter(counts).count() / distribution.size()));
    }

    private Score ifDaily(Supplier<Score> signature) {
        return daily ? signature.get() : Score.undefined("it needs daily or shorter steps");
    }

    /** The depth of runoff over the depth of precipitation. */
    private Score runoffRatio() {
        Rain rain = gauge.rain();
        if (rain.gauges().isEmpty()) {
            return Score.undefined("the model reads no precipitation");
        }
        Area area = gauge.spec().watershed().area();
        double metresPerSecond;
        if (gauge.unit() instanceof Unit.DepthRate rate) {
            metresPerSecond = rate.metresPerSecond();
        } else if (area != null && gauge.spec().target().variables().size() == 1) {
            metresPerSecond = ((Unit.VolumeRate) gauge.unit()).cubicMetresPerSecond() / (area.squareKilometres() * 1e6);
        } else {
            return Score.undefined("it needs flow as a depth, or watershed.area and a single gauge");
        }
        double runoff = 0;
        double fallen = 0;
        for (int step : subset.scored().toArray()) {
            double depth = rain.meanMetres(step);
            if (!Double.isNaN(depth)) {
                runoff += flow.applyAsDouble(step) * metresPerSecond * UnitConversion.seconds(gauge.axis(), step);
                fallen += depth;
            }
        }
        return ratio(runoff, fallen, "no precipitation fell");
    }

    /** Lyne and Hollick's filter in three passes, over each unbroken run of days (Ladson et al. 2013). */
    private Score baseflowIndex() {
        double base = 0;
        double total = 0;
        for (Steps days : new Steps(0, flows.length).runs(day -> !Double.isNaN(flows[day]), 0)) {
            if (days.size() > FILTER_WARM_UP) {
                double[] run = days.values(day -> flows[day]);
                base += baseflow(run);
                total += Arrays.stream(run).sum();
            }
        }
        return ratio(base, total, "it needs over " + FILTER_WARM_UP + " unbroken days with flow");
    }

    private static double baseflow(double[] run) {
        // Both ends are mirrored, so that the filter has settled when it enters the run.
        int last = run.length - 1;
        double[] series = IntStream.rangeClosed(-FILTER_WARM_UP, last + FILTER_WARM_UP)
                .mapToDouble(day -> run[day > last ? 2 * last - day : Math.abs(day)])
                .toArray();
        for (int pass = 0; pass < 3; pass++) {
            // Each pass writes its result back to front, so that the next runs the other way.
            double[] base = new double[series.length];
            double quick = 0;
            for (int day = 0; day < series.length; day++) {
                if (day > 0) {
                    quick = FILTER * quick + (1 + FILTER) / 2 * (series[day] - series[day - 1]);
                }
                base[series.length - 1 - day] = series[day] - Math.max(0, quick);
            }
            series = base;
        }
        return Arrays.stream(series, FILTER_WARM_UP, FILTER_WARM_UP + run.length)
                .sum();
    }

    /** The sum of day-to-day changes over the sum of flows (Baker et al. 2004). */
    private Score flashiness() {
        double changes = 0;
        double total = 0;
        for (int day = 1; day < flows.length; day++) {
            double change = Math.abs(flows[day] - flows[day - 1]);
            if (!Double.isNaN(change)) {
                changes += change;
                total += flows[day];
            }
        }
        return ratio(changes, total, "it needs consecutive days with flow");
    }

    /** The slope of the logarithms between the flows exceeded 33 % and 66 % of the time. */
    private Score durationCurveSlope() {
        return ratio(distribution.percentile(67), distribution.percentile(34), "the river is dry a third of the time")
                .map(ratio -> StrictMath.log(ratio) / 0.33);
    }

    /** The day of the year, from 1, by which half of the year's flow has passed; the mean over whole years. */
    private Score halfFlowDay() {
        List<Integer> days = new ArrayList<>();
        for (Steps year : gauge.years(subset.span()).values()) {
            double[] ofYear = IntStream.range(0, year.size() / stepsPerValue)
                    .map(day -> day + Math.floorDiv(year.from() - first, stepsPerValue))
                    .mapToDouble(day -> day >= 0 && day < flows.length ? flows[day] : Double.NaN)
                    .toArray();
            double left = known(ofYear).sum() / 2;
            if (known(ofYear).count() >= 0.95 * ofYear.length && left > 0) {
                int day = 0;
                for (; left > 0; day++) {
                    left -= Double.isNaN(ofYear[day]) ? 0 : ofYear[day];
                }
                days.add(day);
            }
        }
        return ratio(days.stream().mapToInt(day -> day).sum(), days.size(), "no year is scored on 95 % of its days");
    }

    private static Score ratio(double part, double whole, String whyNone) {
        return whole > 0 ? Score.of(part / whole) : Score.undefined(whyNone);
    }

    private static DoubleStream known(double[] values) {
        return Arrays.stream(values).filter(value -> !Double.isNaN(value));
    }
}
