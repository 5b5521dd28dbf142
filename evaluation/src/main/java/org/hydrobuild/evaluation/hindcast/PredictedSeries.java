package org.hydrobuild.evaluation.hindcast;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Split;
import org.hydrobuild.evaluation.observed.ObservedGauge;
import org.hydrobuild.evaluation.observed.Steps;
import org.hydrobuild.evaluation.storm.StormResponse;

/** What a model predicted for one gauge at one lead, laid on the times that it was predicted for. */
public final class PredictedSeries {
    private final ObservedGauge gauge;
    private final int leadSteps;
    private final double[] predicted;
    private final BitSet outOfRange;
    private final Band band;
    private final Map<Integer, StormResponse> storms;
    private final Map<Split, StepSubset> wholePeriods = new EnumMap<>(Split.class);

    /**
     * Takes over its arguments.
     *
     * @param predicted a value for each step of the gauge's axis, NaN where there is none
     * @param outOfRange the steps whose prediction the model flagged as outside what it saw in training
     */
    public PredictedSeries(ObservedGauge gauge, int leadSteps, double[] predicted, BitSet outOfRange) {
        this(gauge, leadSteps, predicted, outOfRange, Band.NONE, Map.of());
    }

    /** @param storms by the step of each flood's observed peak */
    PredictedSeries(
            ObservedGauge gauge,
            int leadSteps,
            double[] predicted,
            BitSet outOfRange,
            Band band,
            Map<Integer, StormResponse> storms) {
        this.storms = storms;
        this.band = band;
        this.gauge = gauge;
        this.leadSteps = leadSteps;
        this.predicted = predicted;
        this.outOfRange = outOfRange;
    }

    /** Other values for the same gauge and lead, with no band and no flags. */
    public PredictedSeries with(IntToDoubleFunction values) {
        return new PredictedSeries(gauge, leadSteps, Steps.all(gauge.axis()).values(values), new BitSet());
    }

    PredictedSeries withStorms(Map<Integer, StormResponse> checked) {
        return new PredictedSeries(gauge, leadSteps, predicted, outOfRange, band, checked);
    }

    /** The storm check of the flood that peaks at a step. */
    StormResponse storm(int peak) {
        return storms.getOrDefault(peak, StormResponse.undefined("the model reads no precipitation"));
    }

    public ObservedGauge gauge() {
        return gauge;
    }

    public Band band() {
        return band;
    }

    public int leadSteps() {
        return leadSteps;
    }

    /** The lead in the unit of the step. */
    public Span lead() {
        return gauge.axis().step().times(leadSteps);
    }

    /** NaN where there is no prediction, and off the axis. */
    public double predicted(int step) {
        return step >= 0 && step < predicted.length ? predicted[step] : Double.NaN;
    }

    public boolean isPredicted(int step) {
        return !Double.isNaN(predicted(step));
    }

    public boolean isScored(int step) {
        return isPredicted(step) && gauge.isObserved(step);
    }

    public boolean isOutOfRange(int step) {
        return step >= 0 && outOfRange.get(step);
    }

    /** This series without its predictions for other steps than these, to set it fairly beside another. */
    public PredictedSeries only(IntPredicate kept) {
        double[] fewer = Steps.all(gauge.axis()).values(step -> kept.test(step) ? predicted[step] : Double.NaN);
        return new PredictedSeries(gauge, leadSteps, fewer, outOfRange, band, storms);
    }

    /** The value at the issue time. With no lead that would be the answer itself, so it is the step before. */
    public double lastObserved(int step) {
        return gauge.observed(step - Math.max(1, leadSteps));
    }

    /** The forecast that repeats the last observed value, on the steps that this series predicts. */
    public PredictedSeries persistence() {
        return with(step -> isPredicted(step) ? lastObserved(step) : Double.NaN);
    }

    public StepSubset whole(Split period) {
        return wholePeriods.computeIfAbsent(
                period, key -> new StepSubset(this, key, "", gauge.steps(key), step -> true));
    }

    public List<Flood> floods(Split period) {
        return gauge.floods(period).stream()
                .map(event -> Flood.of(whole(period), event))
                .toList();
    }

    public List<WarningEpisodes> warnings(Split period) {
        return gauge.warningLevels().stream()
                .map(level -> WarningEpisodes.of(whole(period), level))
                .toList();
    }
}
