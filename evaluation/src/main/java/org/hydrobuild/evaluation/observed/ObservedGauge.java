package org.hydrobuild.evaluation.observed;

import java.time.LocalDateTime;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.hydrobuild.dsl.Evaluation;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Period;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Split;
import org.hydrobuild.dsl.Unit;
import org.hydrobuild.evaluation.metric.Distribution;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.Series;
import org.hydrobuild.series.TimeAxis;
import org.jspecify.annotations.Nullable;

/** The record of one target in one basin, and all that follows from it whatever the model predicts. */
public final class ObservedGauge {
    private static final int FEWEST_FLOOD_STEPS = 7;

    private final ModelSpec spec;
    private final Basin basin;
    private final String variable;
    private final Series series;
    private final Climatology climatology;
    private final Map<Split, Distribution> distributions = new EnumMap<>(Split.class);
    private final Map<Split, List<FloodEvent>> floods = new EnumMap<>(Split.class);
    private @Nullable RainShares rainShares;

    public ObservedGauge(ModelSpec spec, Basin basin, String variable) {
        this.spec = spec;
        this.basin = basin;
        this.variable = variable;
        series = basin.series(variable);
        climatology =
                new Climatology(series, basin.axis(), Steps.of(spec.periods().train(), basin.axis()));
    }

    public ModelSpec spec() {
        return spec;
    }

    public Basin basin() {
        return basin;
    }

    public String variable() {
        return variable;
    }

    public TimeAxis axis() {
        return basin.axis();
    }

    /** A step's time, for people. */
    public String time(int step) {
        return axis().format(step).replace('T', ' ');
    }

    public Kind kind() {
        return series.kind();
    }

    public Unit unit() {
        return series.unit();
    }

    /** The measured value; NaN in a gap, where a gap was filled, and off the axis. */
    public double observed(int step) {
        return series.observed(step);
    }

    public boolean isObserved(int step) {
        return !Double.isNaN(observed(step));
    }

    /** The declared periods. */
    public Set<Split> periods() {
        return spec.periods().bySplit().keySet();
    }

    /** The steps of a period; none if it is not declared. */
    public Steps steps(Split split) {
        Period period = spec.periods().bySplit().get(split);
        return period == null ? new Steps(0, 0) : Steps.of(period, axis());
    }

    /** How many steps a period has as declared, whether or not the record reaches that far. */
    public int declaredSteps(Split split) {
        Period period = Objects.requireNonNull(spec.periods().bySplit().get(split));
        return axis().indexFrom(period.end()) - axis().indexFrom(period.start());
    }

    /** From the first step of any period to the last. */
    public Steps allPeriods() {
        return periods().stream()
                .map(this::steps)
                .filter(steps -> steps.size() > 0)
                .reduce((one, other) -> new Steps(Math.min(one.from(), other.from()), Math.max(one.to(), other.to())))
                .orElse(Steps.all(axis()));
    }

    public Distribution distribution(Split split) {
        return distributions.computeIfAbsent(
                split, key -> new Distribution(steps(key).values(this::observed)));
    }

    /** The floods of a period, in order of time. */
    public List<FloodEvent> floods(Split split) {
        return floods.computeIfAbsent(split, key -> FloodEvent.scoredIn(this, key));
    }

    /** How many steps on each side of its peak belong to a flood. */
    public int floodReach() {
        Span window = spec.evaluation().floods().window();
        Span step = axis().step();
        return window != null
                ? window.inSteps(step)
                : Math.max(FEWEST_FLOOD_STEPS, (int) (Span.days(1).meanMinutes() / step.meanMinutes()));
    }

    public List<Evaluation.WarningLevel> warningLevels() {
        return spec.evaluation().warningLevels().stream()
                .filter(level -> level.variable() == null || variable.equals(level.variable()))
                .toList();
    }

    /** The highest value observed in the training period. */
    public double trainingHighest() {
        return distribution(Split.TRAIN).percentile(100);
    }

    public Rain rain() {
        Predicate<String> isRain = name -> basin.series(name).kind() == Kind.PRECIPITATION;
        return new Rain(basin, spec.variablesRead().stream().filter(isRain).toList());
    }

    public RainShares rainShares() {
        if (rainShares == null) {
            rainShares = new RainShares(this);
        }
        return rainShares;
    }

    /** Every year that shares a step with {@code steps}, whole, by name. A water year is named for its last months. */
    public Map<Integer, Steps> years(Steps steps) {
        Map<Integer, Steps> years = new TreeMap<>();
        if (steps.size() == 0) {
            return years;
        }
        int month = spec.evaluation().yearStart();
        LocalDateTime start = LocalDateTime.of(axis().time(steps.from()).getYear() - 1, month, 1, 0, 0);
        for (; axis().indexFrom(start) < steps.to(); start = start.plusYears(1)) {
            Steps year = new Steps(axis().indexFrom(start), axis().indexFrom(start.plusYears(1)));
            if (year.within(steps).size() > 0) {
                years.put(start.getYear() + (month == 1 ? 0 : 1), year);
            }
        }
        return years;
    }

    /** The training period's mean at a step's time of year; NaN if it observed none. */
    public double climatology(int step) {
        return climatology.at(step);
    }
}
