package org.hydrobuild.evaluation.gate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydrobuild.dsl.FlowClass;
import org.hydrobuild.dsl.Gate;
import org.hydrobuild.dsl.Leads;
import org.hydrobuild.dsl.Metric;
import org.hydrobuild.dsl.Period;
import org.hydrobuild.evaluation.hindcast.BasinGroup;
import org.hydrobuild.evaluation.hindcast.PredictedSeries;
import org.hydrobuild.evaluation.hindcast.ScoredPart;
import org.hydrobuild.evaluation.hindcast.SignaturePair;
import org.hydrobuild.evaluation.hindcast.StepSubset;
import org.hydrobuild.evaluation.hindcast.WarningEpisodes;
import org.hydrobuild.evaluation.metric.Distribution;
import org.hydrobuild.evaluation.metric.Score;
import org.hydrobuild.evaluation.observed.ObservedGauge;
import org.hydrobuild.evaluation.observed.Steps;
import org.jspecify.annotations.Nullable;

/** The parts that a gate covers. */
record GateSelection(Gate gate) {

    List<PredictedSeries> predictions(List<PredictedSeries> all) {
        Leads leads = gate.lead();
        return all.stream()
                .filter(series ->
                        gate.variable() == null || series.gauge().variable().equals(gate.variable()))
                .filter(series -> leads == null
                        || leads.inSteps(series.gauge().axis().step()).contains(series.leadSteps()))
                .toList();
    }

    List<ScoredPart> parts(List<PredictedSeries> all) {
        List<ScoredPart> parts =
                predictions(all).stream().<ScoredPart>flatMap(this::parts).toList();
        return gate.metric().scope() == Metric.Scope.STORM ? madeByStorms(parts) : parts;
    }

    /** A flood of snowmelt, or a lead too short for rain to act, has no response. A gauge with none at all still misses. */
    private List<ScoredPart> madeByStorms(List<ScoredPart> parts) {
        Predicate<ScoredPart> defined = part -> part.score(gate.metric()).isDefined();
        Set<ObservedGauge> responding =
                parts.stream().filter(defined).map(ScoredPart::gauge).collect(Collectors.toSet());
        return parts.stream()
                .filter(defined.or(part -> !responding.contains(part.gauge())))
                .toList();
    }

    private Stream<? extends ScoredPart> parts(PredictedSeries series) {
        ObservedGauge gauge = series.gauge();
        Period during = gate.during();
        if (eachFlood()) {
            Steps peaks = during == null ? Steps.all(gauge.axis()) : Steps.touching(during, gauge.axis());
            return series.floods(gate.period()).stream()
                    .filter(flood -> peaks.contains(flood.peak().step()));
        }
        StepSubset subset = times(series);
        return (gate.each() == Gate.Each.YEAR ? subset.years().stream() : Stream.of(subset)).flatMap(this::parts);
    }

    /** The gate's period, or as much of it as the gate keeps. */
    StepSubset times(PredictedSeries series) {
        Period during = gate.during();
        StepSubset whole = series.whole(gate.period());
        return during == null
                ? whole
                : whole.during(Steps.of(during, series.gauge().axis()), "");
    }

    private Stream<? extends ScoredPart> parts(StepSubset subset) {
        FlowClass flowClass = gate.flowClass();
        return switch (gate.metric().scope()) {
            case WARNING_LEVEL ->
                subset.gauge().warningLevels().stream()
                        .filter(level -> gate.level() == null || level.name().equals(gate.level()))
                        .map(level -> WarningEpisodes.of(subset, level));
            case SIGNATURE -> SignaturePair.of(subset).stream().filter(pair -> pair.signature() == gate.signature());
            default -> Stream.of(flowClass == null ? subset : subset.in(flowClass));
        };
    }

    private boolean eachFlood() {
        Metric.Scope scope = gate.metric().scope();
        return gate.each() == Gate.Each.FLOOD
                || (gate.each() == null && (scope == Metric.Scope.PEAK || scope == Metric.Scope.FLOOD));
    }

    /** How many values of these series are scored in the gate's period. */
    long values(List<PredictedSeries> predictions) {
        return predictions.stream()
                .mapToLong(series -> series.whole(gate.period()).size())
                .sum();
    }

    /** Why a gate that covers nothing has no score. */
    Score nothing() {
        return Score.undefined(
                eachFlood()
                        ? "no flood peaks in these times; list it under evaluation.floods.listed"
                        : "nothing was observed in these times");
    }

    /** The mean or median of scores, as the gate asks; undefined if any of them is. */
    Score combine(List<Score> scores) {
        double[] values = scores.stream().mapToDouble(Score::value).toArray();
        return scores.stream()
                .filter(score -> !score.isDefined())
                .findFirst()
                .orElseGet(() -> Score.of(
                        gate.across() == Gate.Across.MEDIAN
                                ? new Distribution(values).percentile(50)
                                : Arrays.stream(values).average().orElseThrow()));
    }

    /** The gate in a few words, without its limit. */
    String subject() {
        List<String> parts = new ArrayList<>();
        String prefix = gate.across() == Gate.Across.WORST ? "" : gate.across() + " ";
        parts.add(prefix + gate.metric() + (gate.signature() == null ? "" : " of " + gate.signature()) + " on "
                + gate.period());
        add(parts, "", gate.variable());
        add(parts, "basin ", gate.basin());
        add(parts, "basins ", gate.basins() == null ? null : BasinGroup.label(gate.basins()));
        add(parts, "lead ", gate.lead());
        add(parts, "each ", eachFlood() ? Gate.Each.FLOOD : gate.each());
        add(parts, "during ", gate.during());
        add(parts, "flow class ", gate.flowClass());
        add(parts, "level ", gate.level());
        if (gate.grade() == Gate.Grade.WARN) {
            parts.add("only warns");
        }
        return parts.size() == 1
                ? parts.get(0)
                : parts.get(0) + " (" + String.join(", ", parts.subList(1, parts.size())) + ")";
    }

    private static void add(List<String> parts, String label, @Nullable Object value) {
        if (value != null) {
            parts.add(label + value);
        }
    }
}
