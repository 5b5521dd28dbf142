package org.hydrobuild.evaluation.hindcast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.evaluation.observed.ObservedGauge;
import org.hydrobuild.evaluation.observed.Steps;

/**
 * Models that are tested on the same record. They are recognised by their observations, whatever each calls them.
 *
 * @param leadsByModel each model's series of that record, from the shortest lead to the longest
 */
public record ComparableModels(Map<String, List<PredictedSeries>> leadsByModel) {

    /**
     * The records that two or more of the models are tested on. A model of many basins joins only where a model of one
     * is tested, since hundreds of hydrographs would compare nothing.
     */
    public static List<ComparableModels> among(List<Hindcast> models) {
        List<ComparableModels> all = new ArrayList<>();
        for (Hindcast model : models.stream()
                .sorted(Comparator.comparing(Hindcast::hasSeveralBasins))
                .toList()) {
            String name = model.spec().model();
            model.byGauge()
                    .forEach((gauge, leads) -> all.stream()
                            .filter(group -> !group.leadsByModel.containsKey(name) && group.admits(gauge))
                            .findFirst()
                            .ifPresentOrElse(group -> group.leadsByModel.put(name, leads), () -> {
                                if (!model.hasSeveralBasins()) {
                                    all.add(new ComparableModels(new LinkedHashMap<>(Map.of(name, leads))));
                                }
                            }));
        }
        return all.stream().filter(group -> group.leadsByModel.size() > 1).toList();
    }

    /** The record, as the first model has it. */
    public ObservedGauge gauge() {
        return leadsByModel.values().iterator().next().get(0).gauge();
    }

    private boolean admits(ObservedGauge other) {
        ObservedGauge gauge = gauge();
        Span step = gauge.axis().step();
        if (!gauge.unit().equals(other.unit())
                || !other.axis().step().isMultipleOf(step)
                || other.axis().step().inSteps(step) != 1
                || !other.axis().time(shift(other)).equals(gauge.axis().start())) {
            return false;
        }
        int shift = shift(other);
        int[] shared = sharedTest(Stream.concat(gauges(), Stream.of(other))).stream()
                .filter(index -> gauge.isObserved(index) && other.isObserved(index + shift))
                .toArray();
        return shared.length > 0
                && Arrays.stream(shared).allMatch(index -> gauge.observed(index) == other.observed(index + shift));
    }

    /**
     * One series of each model on the first's axis, kept only where all are tested and have a prediction. It is at the
     * longest lead that they share or, with none, at each model's longest.
     */
    public Map<String, PredictedSeries> onSharedSteps() {
        ObservedGauge gauge = gauge();
        Steps test = sharedTest(gauges());
        Map<String, PredictedSeries> predictions = new LinkedHashMap<>();
        leadsByModel.forEach((name, leads) -> {
            PredictedSeries own = leads.stream()
                    .filter(series -> leadsByModel.values().stream()
                            .allMatch(others ->
                                    others.stream().anyMatch(other -> other.leadSteps() == series.leadSteps())))
                    .reduce((shorter, longer) -> longer)
                    .orElse(leads.get(leads.size() - 1));
            int shift = shift(own.gauge());
            double[] predicted = Steps.all(gauge.axis())
                    .values(step -> test.contains(step) ? own.predicted(step + shift) : Double.NaN);
            predictions.put(name, new PredictedSeries(gauge, own.leadSteps(), predicted, new BitSet()));
        });
        List<PredictedSeries> all = List.copyOf(predictions.values());
        predictions.replaceAll(
                (name, series) -> series.only(step -> all.stream().allMatch(other -> other.isPredicted(step))));
        return predictions;
    }

    private Stream<ObservedGauge> gauges() {
        return leadsByModel.values().stream().map(leads -> leads.get(0).gauge());
    }

    private Steps sharedTest(Stream<ObservedGauge> gauges) {
        return gauges.map(other -> Steps.of(other.spec().periods().test(), gauge().axis()))
                .reduce(Steps::within)
                .orElseThrow();
    }

    /** What to add to a step of the first model's axis to get the same time on another's. */
    private int shift(ObservedGauge other) {
        return other.axis().indexOf(gauge().axis().start());
    }
}
