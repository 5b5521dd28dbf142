package org.hydrobuild.evaluation.hindcast;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.FlowClass;
import org.hydrobuild.dsl.Metric;
import org.hydrobuild.dsl.Split;
import org.hydrobuild.evaluation.metric.Distribution;
import org.hydrobuild.evaluation.metric.DurationCurves;
import org.hydrobuild.evaluation.metric.GoodnessOfFit;
import org.hydrobuild.evaluation.metric.QuantileScores;
import org.hydrobuild.evaluation.metric.Score;
import org.hydrobuild.evaluation.observed.ObservedGauge;
import org.hydrobuild.evaluation.observed.Steps;
import org.jspecify.annotations.Nullable;

/** Steps of a series that are scored together: a period, a year, a flow class. Here each metric meets its formula. */
public final class StepSubset implements ScoredPart {
    public static final int HIGHEST_PERCENT = 5;

    private final PredictedSeries series;
    private final Split period;
    private final String name;
    private final Steps span;
    private final IntPredicate kept;
    private final int[] scored;
    private final Map<Metric, Score> scores = new EnumMap<>(Metric.class);
    private @Nullable GoodnessOfFit fit;
    private @Nullable DurationCurves curves;

    StepSubset(PredictedSeries series, Split period, String name, Steps span, IntPredicate kept) {
        this.series = series;
        this.period = period;
        this.name = name;
        this.span = span;
        this.kept = kept;
        scored = span.stream().filter(series::isScored).filter(kept).toArray();
    }

    @Override
    public StepSubset subset() {
        return this;
    }

    @Override
    public PredictedSeries series() {
        return series;
    }

    @Override
    public Split period() {
        return period;
    }

    @Override
    public String name() {
        return name;
    }

    /** From the first step to the last, scored or not. */
    public Steps span() {
        return span;
    }

    /** The steps that have both an observed and a predicted value. */
    public IntStream scored() {
        return Arrays.stream(scored);
    }

    public int size() {
        return scored.length;
    }

    /** How many steps have an observed value, with or without a prediction. */
    public long measured() {
        return span.count(kept.and(series.gauge()::isObserved));
    }

    public double[] observed() {
        return scored().mapToDouble(series.gauge()::observed).toArray();
    }

    public double[] predicted() {
        return scored().mapToDouble(series::predicted).toArray();
    }

    public StepSubset during(Steps steps, String name) {
        return new StepSubset(series, period, name, span.within(steps), kept);
    }

    /** The years in which anything was observed. */
    public List<StepSubset> years() {
        ObservedGauge gauge = series.gauge();
        return gauge.years(span).entrySet().stream()
                .filter(year -> year.getValue().within(span).stream().anyMatch(gauge::isObserved))
                .map(year -> during(year.getValue(), year.getKey().toString()))
                .toList();
    }

    /** The steps whose observed value is in a class of the whole period. */
    public StepSubset in(FlowClass flowClass) {
        ObservedGauge gauge = series.gauge();
        Distribution all = gauge.distribution(period);
        double above = flowClass.above() == 0 ? Double.NEGATIVE_INFINITY : all.percentile(flowClass.above());
        double upTo = all.percentile(flowClass.upTo());
        return new StepSubset(
                series,
                period,
                name.isEmpty() ? flowClass.toString() : name,
                span,
                kept.and(step -> gauge.observed(step) > above && gauge.observed(step) <= upTo));
    }

    public QuantileScores quantiles() {
        Band band = series.band();
        return new QuantileScores(
                band.levels(), observed(), scored().mapToObj(band::quantiles).toArray(double[][]::new));
    }

    /** The steps with the highest predictions. Picking the highest observations would fault even a perfect band. */
    public StepSubset highestPredictions() {
        double least = new Distribution(predicted()).percentile(100 - HIGHEST_PERCENT);
        return new StepSubset(series, period, name, span, kept.and(step -> series.predicted(step) > least));
    }

    public DurationCurves curves() {
        if (curves == null) {
            curves = new DurationCurves(new Distribution(observed()), new Distribution(predicted()));
        }
        return curves;
    }

    @Override
    public Score score(Metric metric) {
        return scores.computeIfAbsent(metric, this::compute);
    }

    private Score compute(Metric metric) {
        if (fit == null) {
            fit = new GoodnessOfFit(observed(), predicted());
        }
        return switch (metric) {
            case NSE -> fit.nse();
            case LOG_NSE -> fit.logNse();
            case KGE -> fit.kge();
            case R -> fit.r();
            case ALPHA -> fit.alpha();
            case BETA_KGE -> fit.betaKge();
            case BETA_NSE -> fit.betaNse();
            case R2 -> fit.r2();
            case RMSE -> fit.rmse();
            case MAE -> fit.mae();
            case RSR -> fit.rsr();
            case VE -> fit.volumetricEfficiency();
            case RELATIVE_ERROR -> fit.relativeError();
            case CONDITIONAL_BIAS -> fit.conditionalBias();
            case UNCONDITIONAL_BIAS -> fit.unconditionalBias();
            case FHV -> curves().highFlowBias();
            case FMS -> curves().midSlopeBias();
            case FLV -> curves().lowFlowBias();
            case PERSISTENCE_SKILL ->
                fit.skillOver(scored().mapToDouble(series::lastObserved).toArray(), "persistence");
            case CLIMATOLOGY_SKILL ->
                fit.skillOver(scored().mapToDouble(series.gauge()::climatology).toArray(), "climatology");
            case OUT_OF_RANGE ->
                size() == 0
                        ? GoodnessOfFit.EMPTY
                        : Score.of(100.0 * scored().filter(series::isOutOfRange).count() / size());
            case COVERAGE -> quantiles().coverage();
            case WIDTH -> quantiles().width();
            case CRPS -> quantiles().crps();
            case PEAK_ERROR -> peak().error();
            case PEAK_RELATIVE_ERROR -> peak().relativeError();
            case PEAK_TIMING -> peak().delay();
            case ERROR_AT_PEAK -> peak().errorAtObservedPeak();
            case STORM_RESPONSE -> stormResponse();
            default -> throw new IllegalArgumentException(metric + " is not taken of a stretch of steps");
        };
    }

    /** The median over the floods that have one. A river with floods of both rain and snow is judged on the former. */
    private Score stormResponse() {
        List<Score> responses = series.floods(period).stream()
                .filter(flood -> span.contains(flood.peak().step()))
                .map(flood -> flood.storm().response())
                .toList();
        Distribution defined = Distribution.of(responses, Score::value);
        if (defined.size() > 0) {
            return Score.of(defined.percentile(50));
        }
        return Score.undefined(
                responses.isEmpty()
                        ? "no flood peaks in these times"
                        : responses.stream().map(Score::reason).distinct().collect(Collectors.joining(", or ")));
    }

    private Peak peak() {
        return new Peak(series, span, span.highest(series.gauge()::observed).orElse(-1));
    }
}
