package org.hydrobuild.evaluation.hindcast;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Gate;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.Metric;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Period;
import org.hydrobuild.dsl.Split;
import org.hydrobuild.dsl.Target;
import org.hydrobuild.evaluation.observed.ObservedGauge;
import org.hydrobuild.evaluation.storm.StormCheck;
import org.hydrobuild.evaluation.storm.StormResponse;
import org.hydrobuild.model.ModelSignature;
import org.hydrobuild.runtime.Forcing;
import org.hydrobuild.runtime.HydroModel;
import org.hydrobuild.runtime.Hydrograph;
import org.hydrobuild.runtime.Prediction;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.Dataset;

/**
 * All that a model predicts from a record: a series for each basin, target and lead, in that order.
 *
 * @param heldOut the basins that it did not learn from
 * @param pairs the series beside each baseline
 */
public record Hindcast(List<PredictedSeries> predictions, Set<String> heldOut, List<BaselinePair> pairs) {
    public Hindcast {
        predictions = List.copyOf(predictions);
        pairs = List.copyOf(pairs);
    }

    /** The result does not depend on how many threads share the basins. */
    public static Hindcast of(HydroModel model, Dataset data, int threads) {
        List<List<PredictedSeries>> basins =
                ParallelTasks.map(data.basins(), threads, basin -> withStorms(model, predictions(model, basin)));
        return new Hindcast(basins.stream().flatMap(List::stream).toList(), data.heldOut(), List.of());
    }

    private static List<PredictedSeries> withStorms(HydroModel model, List<PredictedSeries> predictions) {
        Map<ObservedGauge, Map<Integer, Map<Integer, StormResponse>>> checks = new HashMap<>();
        return predictions.stream()
                .map(series -> series.withStorms(
                        checks.computeIfAbsent(series.gauge(), gauge -> new StormCheck(model, gauge).run())
                                .getOrDefault(series.leadSteps(), Map.of())))
                .toList();
    }

    /** The series of one basin, without the storm check. */
    static List<PredictedSeries> predictions(HydroModel model, Basin basin) {
        ModelSpec spec = model.spec();
        List<Hydrograph> hydrographs = predict(model, basin, spec).hydrographs();
        List<PredictedSeries> predictions = new ArrayList<>();
        for (String variable : spec.target().variables()) {
            ObservedGauge gauge = new ObservedGauge(spec, basin, variable);
            hydrographs.stream()
                    .filter(hydrograph -> hydrograph.variable().equals(variable))
                    .forEach(hydrograph -> predictions.add(align(gauge, hydrograph)));
        }
        return predictions;
    }

    /** What a model, a baseline or a release predicts for the periods of a spec. A basin that lacks the inputs gets gaps. */
    public static Prediction predict(HydroModel model, Basin basin, ModelSpec scored) {
        return model.predict(Forcing.of(basin), issueTimes(scored));
    }

    /** From the first issue time that a period needs to the last. The rest of a long record is never scored. */
    private static Period issueTimes(ModelSpec spec) {
        Collection<Period> periods = spec.periods().bySplit().values();
        LocalDateTime start =
                Collections.min(periods, Comparator.comparing(Period::start)).start();
        LocalDateTime end =
                Collections.max(periods, Comparator.comparing(Period::end)).end();
        return new Period(spec.target().lead().last().addTo(start, -1), end);
    }

    /** Moves predictions from the steps at which they were issued to the steps that they are for. */
    public static PredictedSeries align(ObservedGauge gauge, Hydrograph hydrograph) {
        if (!hydrograph.unit().toString().equals(gauge.unit().toString())) {
            throw new HydroException("the model predicts \"" + gauge.variable() + "\" in " + hydrograph.unit()
                    + ", but the record is in " + gauge.unit() + "; declare the same unit for both");
        }
        int lead = hydrograph.lead().inSteps(gauge.axis().step());
        double[] predicted = new double[gauge.axis().size()];
        BitSet outOfRange = new BitSet();
        for (int step = 0; step < predicted.length; step++) {
            predicted[step] = hydrograph.value(step - lead);
            outOfRange.set(step, hydrograph.inputsOutOfRange(step - lead) || hydrograph.outOfRange(step - lead));
        }
        return new PredictedSeries(gauge, lead, predicted, outOfRange, Band.of(hydrograph, lead), Map.of());
    }

    public ModelSpec spec() {
        return predictions.get(0).gauge().spec();
    }

    /** In steps. */
    public int longestLead() {
        return predictions.get(predictions.size() - 1).leadSteps();
    }

    public Set<Split> periods() {
        return predictions.get(0).gauge().periods();
    }

    /** The series of each gauge, from the shortest lead to the longest. */
    public Map<ObservedGauge, List<PredictedSeries>> byGauge() {
        return predictions.stream()
                .collect(Collectors.groupingBy(PredictedSeries::gauge, LinkedHashMap::new, Collectors.toList()));
    }

    /** The series of each basin, by its id. */
    public Map<String, List<PredictedSeries>> byBasin() {
        return predictions.stream()
                .collect(Collectors.groupingBy(
                        series -> series.gauge().basin().id(), LinkedHashMap::new, Collectors.toList()));
    }

    public List<StepSubset> wholes(Split period) {
        return predictions.stream().map(series -> series.whole(period)).toList();
    }

    /** Each flood of each gauge once, at the lead that fits it worst. */
    public List<Flood> floodsAtWorstLead(Split period) {
        return floods(period).stream()
                .flatMap(leads -> worst(leads, Metric.NSE).stream())
                .toList();
    }

    /** Each flood of each gauge in order of time, with how every lead did on it. */
    public Collection<List<Flood>> floods(Split period) {
        return predictions.stream()
                .flatMap(series -> series.floods(period).stream())
                .collect(Collectors.groupingBy(
                        flood -> List.of(flood.gauge(), flood.peak().step()), LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    /** The part with the worst score. An undefined score is worse than any other. */
    public static <C extends ScoredPart> Optional<C> worst(List<C> parts, Metric metric) {
        // Doubles are ordered with NaN last.
        return parts.stream().max(Comparator.comparingDouble(part -> metric.badness(part.value(metric))));
    }

    /** The worst of those that have the score. */
    public static Optional<StepSubset> worstDefined(List<StepSubset> parts, Metric metric) {
        return worst(
                parts.stream().filter(part -> part.score(metric).isDefined()).toList(), metric);
    }

    /** Whether the model is given past values of a target, so that persistence is a fair reference. */
    public boolean readsItsTarget() {
        Target target = spec().target();
        return target.change()
                || spec().inputs().stream()
                        .anyMatch(scheme -> !Collections.disjoint(scheme.variables(), target.variables()));
    }

    public Hindcast only(Predicate<PredictedSeries> kept) {
        return new Hindcast(predictions.stream().filter(kept).toList(), heldOut, List.of());
    }

    public Gate.Group groupOf(PredictedSeries series) {
        return heldOut.contains(series.gauge().basin().id()) ? Gate.Group.HELD_OUT : Gate.Group.TRAINED;
    }

    public boolean hasSeveralBasins() {
        return varies(series -> series.gauge().basin().id());
    }

    /** The inputs that are read after the issue time. */
    public List<String> forecastInputs() {
        return ModelSignature.of(spec(), null).inputs().stream()
                .filter(input -> input.ahead().amount() > 0)
                .map(ModelSignature.Input::name)
                .toList();
    }

    public boolean hasSeveralLeads() {
        return varies(PredictedSeries::leadSteps);
    }

    public boolean hasSeveralGauges() {
        return varies(PredictedSeries::gauge);
    }

    /** What tells a gauge from the others of this model. */
    public String name(ObservedGauge gauge) {
        return hasSeveralBasins() ? gauge.basin().id() + " " + gauge.variable() : gauge.variable();
    }

    /** What tells a part from the others of its period; empty where there is nothing to tell. */
    public String place(ScoredPart part) {
        String name = part instanceof Flood flood ? "the flood of " + flood.time() : part.name();
        if (part instanceof WarningEpisodes) {
            String year = part.subset().name();
            name = "level \"" + name + "\"" + (year.isEmpty() ? "" : " in " + year);
        }
        String which = which(part.series());
        return name.isEmpty() || which.isEmpty() ? name + which : name + " (" + which + ")";
    }

    /** What tells a series from the others; empty if it is the only one. */
    public String which(PredictedSeries series) {
        return Stream.of(
                        hasSeveralGauges() ? name(series.gauge()) : "",
                        hasSeveralLeads() ? "lead " + series.lead() : "")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }

    private boolean varies(Function<PredictedSeries, Object> property) {
        Object first = property.apply(predictions.get(0));
        return predictions.stream().anyMatch(series -> !property.apply(series).equals(first));
    }
}
