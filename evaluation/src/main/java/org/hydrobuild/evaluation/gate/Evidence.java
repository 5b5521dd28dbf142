package org.hydrobuild.evaluation.gate;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Gate;
import org.hydrobuild.evaluation.hindcast.BasinGroup;
import org.hydrobuild.evaluation.hindcast.PredictedSeries;
import org.hydrobuild.evaluation.hindcast.ScoredPart;
import org.hydrobuild.evaluation.hindcast.StepSubset;
import org.hydrobuild.evaluation.observed.ObservedGauge;
import org.hydrobuild.evaluation.observed.Steps;
import org.hydrobuild.text.Decimals;
import org.hydrobuild.text.Phrases;

/** How much of a record a gate's score rests on. One day can have a small error, and two a perfect correlation. */
record Evidence(Gate gate, List<PredictedSeries> covered) {
    private static final int FEWEST_STEPS = 30;

    /** A gauge that is read once a week, or only in summer, still passes. */
    private static final double LEAST_OF_PERIOD = 0.1;

    private static final double LEAST_PREDICTED = 0.5;

    /** Why there is too little for the gate to pass on; nothing if there is enough. */
    Optional<String> shortfall() {
        return tooFewSteps("scored").or(this::tooFewPredicted);
    }

    /** @param counted what the steps of these series are, as in "scored" */
    Optional<String> tooFewSteps(String counted) {
        return times().filter(times -> times.size() < stepsNeeded(times))
                .min(Comparator.comparingInt(StepSubset::size))
                .map(times -> "only " + number(times) + " of the "
                        + Phrases.count(declaredSteps(times.gauge()), "step") + of(times)
                        + (times.size() == 1 ? " is " : " are ") + counted + ", and a gate needs " + stepsNeeded(times)
                        + "; choose times with more data, or lower evaluation.minSteps");
    }

    /** Whether or not the record reaches that far. */
    private int declaredSteps(ObservedGauge gauge) {
        return Stream.of(gauge.spec().periods().bySplit().get(gate.period()), gate.during())
                .filter(Objects::nonNull)
                .map(period -> new Steps(
                        gauge.axis().indexFrom(period.start()), gauge.axis().indexFrom(period.end())))
                .reduce(Steps::within)
                .orElseThrow()
                .size();
    }

    private int stepsNeeded(StepSubset times) {
        int steps = declaredSteps(times.gauge());
        Integer declared = times.gauge().spec().evaluation().minSteps();
        // A few months of a monthly model, or one flood's days, cannot have thirty steps.
        return declared != null
                ? Math.min(declared, steps)
                : Math.min((steps + 1) / 2, Math.max(FEWEST_STEPS, (int) Math.ceil(LEAST_OF_PERIOD * steps)));
    }

    /** Also within each year, flood or flow class, since inputs tend to fail when the river is high. */
    private Optional<String> tooFewPredicted() {
        return Stream.concat(
                        times(), new GateSelection(gate).parts(covered).stream().map(ScoredPart::subset))
                .filter(part -> part.size() < shareNeeded(part) * part.measured())
                .findFirst()
                .map(part -> "only " + number(part) + " of the " + Phrases.count(part.measured(), "measured step")
                        + of(part) + (part.size() == 1 ? " has" : " have") + " a prediction, and a gate needs "
                        + Decimals.fixed(100 * shareNeeded(part), 0)
                        + " %; fill the gaps in the inputs, shorten the look-back, or lower evaluation.minPredicted");
    }

    private static double shareNeeded(StepSubset part) {
        return Objects.requireNonNullElse(part.gauge().spec().evaluation().minPredicted(), LEAST_PREDICTED);
    }

    /** The counts as a sentence; of several series, those of the one with the fewest steps. */
    String count() {
        return times().min(Comparator.comparingInt(StepSubset::size))
                .map(times -> "Scored on " + number(times) + " of " + Phrases.count(times.measured(), "measured step")
                        + (covered.size() > 1 ? of(times) + ", the fewest" : "") + ".")
                .orElse("Scored on no steps.");
    }

    private static String number(StepSubset part) {
        return String.format(Locale.ROOT, "%,d", part.size());
    }

    private Stream<StepSubset> times() {
        return covered.stream().map(new GateSelection(gate)::times);
    }

    private String of(StepSubset part) {
        String where = Stream.of(
                        part.name(),
                        varies(series -> series.gauge().basin().id()) ? "basin " + BasinGroup.id(part) : "",
                        varies(series -> series.gauge().variable())
                                ? part.gauge().variable()
                                : "",
                        varies(PredictedSeries::leadSteps)
                                ? "lead " + part.series().lead()
                                : "")
                .filter(name -> !name.isEmpty())
                .collect(Collectors.joining(", "));
        return where.isEmpty() ? "" : " (" + where + ")";
    }

    private boolean varies(Function<PredictedSeries, Object> property) {
        return covered.stream().map(property).distinct().count() > 1;
    }
}
