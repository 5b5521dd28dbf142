package org.hydrobuild.evaluation.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.Hybrid;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.evaluation.observed.ObservedGauge;
import org.hydrobuild.evaluation.observed.Steps;
import org.jspecify.annotations.Nullable;

/**
 * What one input did in a flood.
 *
 * @param relevance over all lags, as a mean over the flood, in the target's unit
 * @param percent its share of all inputs' relevances without their signs
 * @param remark why there is no travel time, or what limits it; or empty
 */
public record Influence(
        String input,
        double relevance,
        double percent,
        @Nullable TravelTime travelTime,
        String remark) {
    /** Below this share of the strongest gauge of its kind, the highest lag of a gauge is taken for noise. */
    private static final double LEAST_OF_STRONGEST = 0.1;

    private static final Set<Kind> TRAVELS = Set.of(Kind.PRECIPITATION, Kind.DISCHARGE, Kind.STAGE);

    /**
     * How long a gauge's water takes to reach the target.
     *
     * @param strongest the lags with the most relevance for each step of their width
     * @param around these and their neighbours, as far as they have at least half as much
     */
    public record TravelTime(Lags strongest, Lags around) {}

    static List<Influence> of(Explanation flood) {
        ObservedGauge gauge = flood.series().gauge();
        List<String> inputs = flood.inputs();
        double[] means =
                IntStream.range(0, inputs.size()).mapToDouble(flood::mean).toArray();
        double total = Arrays.stream(means).map(Math::abs).sum();
        double[] raised = IntStream.range(0, inputs.size())
                .mapToDouble(input -> raisedBy(flood, input))
                .toArray();
        Map<Kind, Double> strongest = new EnumMap<>(Kind.class);
        for (int index = 0; index < means.length; index++) {
            strongest.merge(kindOf(gauge.spec(), inputs.get(index)), raised[index], Math::max);
        }
        List<Influence> influences = new ArrayList<>();
        for (int index = 0; index < means.length; index++) {
            String input = inputs.get(index);
            Kind kind = kindOf(gauge.spec(), input);
            double percent = total > 0 ? 100 * means[index] / total : 0;
            String obstacle = "";
            if (input.equals(gauge.variable())) {
                obstacle = "the target's own past";
            } else if (!TRAVELS.contains(kind)) {
                obstacle = "not a rain or river gauge";
            } else if (raised[index] <= Math.max(0, LEAST_OF_STRONGEST * strongest.getOrDefault(kind, 0.0))) {
                obstacle = "raised this flood little or not at all";
            }
            Influence untimed = new Influence(input, means[index], percent, null, obstacle);
            influences.add(obstacle.isEmpty() ? untimed.timed(flood.lags(), flood.meanByLag(index)) : untimed);
        }
        return influences;
    }

    /**
     * How far an input raises the prediction. In a model that starts from the target's past, a gauge's recent water
     * makes the rise and its older water the fall. Those cancel over a flood, so there only the lags that raise count.
     */
    private static double raisedBy(Explanation flood, int input) {
        ObservedGauge gauge = flood.series().gauge();
        return gauge.spec().target().change() || flood.inputs().contains(gauge.variable())
                ? Arrays.stream(flood.meanByLag(input)).filter(mean -> mean > 0).sum()
                : flood.mean(input);
    }

    /** A hybrid's simulation is a flow, but of no gauge upstream. */
    private static Kind kindOf(ModelSpec spec, String input) {
        boolean simulated = spec.simulations().entrySet().stream()
                .anyMatch(one -> Hybrid.seriesOf(one.getValue(), one.getKey()).equals(input));
        return simulated ? Kind.OTHER : spec.watershed().variable(input).kind();
    }

    private Influence timed(List<Lags> lags, double[] byLag) {
        IntToDoubleFunction density = index -> index >= 0 && index < byLag.length
                ? byLag[index] / lags.get(index).width()
                : Double.NaN;
        int top = new Steps(0, byLag.length).highest(density).orElseThrow();
        double half = density.applyAsDouble(top) / 2;
        int first = top;
        while (density.applyAsDouble(first - 1) >= half) {
            first--;
        }
        int last = top;
        while (density.applyAsDouble(last + 1) >= half) {
            last++;
        }
        int[] read = IntStream.range(0, byLag.length)
                .filter(index -> !Double.isNaN(byLag[index]))
                .toArray();
        List<String> limits = new ArrayList<>();
        if (top == read[0] && lags.get(top).nearest() > 0) {
            limits.add("may be shorter: the model reads nothing newer");
        }
        if (top == read[read.length - 1]) {
            limits.add("may be longer: the model reads nothing older");
        }
        Lags around = new Lags(lags.get(first).nearest(), lags.get(last).furthest());
        return new Influence(
                input, relevance, percent, new TravelTime(lags.get(top), around), String.join("; ", limits));
    }
}
