package org.hydrobuild.evaluation.storm;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.Period;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Split;
import org.hydrobuild.evaluation.metric.Score;
import org.hydrobuild.evaluation.observed.FloodEvent;
import org.hydrobuild.evaluation.observed.ObservedGauge;
import org.hydrobuild.evaluation.observed.Rain;
import org.hydrobuild.evaluation.observed.Steps;
import org.hydrobuild.runtime.Forcing;
import org.hydrobuild.runtime.HydroModel;
import org.hydrobuild.runtime.Hydrograph;
import org.hydrobuild.runtime.Prediction;
import org.hydrobuild.runtime.Signature;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.Series;
import org.hydrobuild.series.TimeAxis;

/**
 * Runs a model again around each flood of a gauge, with the rain of the flood's storm made smaller and larger. All other
 * inputs stay as they were measured. Only the steps around the peak are predicted, so a long record costs no more.
 */
public final class StormCheck {
    /** A flood window of a day is shorter than many a storm. */
    private static final Span SHORTEST_STORM = Span.days(3);

    private final HydroModel model;
    private final ObservedGauge gauge;
    private final TimeAxis axis;
    private final List<Integer> leads;
    private final int longestLead;

    public StormCheck(HydroModel model, ObservedGauge gauge) {
        this.model = model;
        this.gauge = gauge;
        axis = gauge.axis();
        leads = model.spec().target().lead().inSteps(axis.step());
        longestLead = Collections.max(leads);
    }

    /**
     * Whether only the rain after the issue time is multiplied. A model that reads the river knows what earlier rain did,
     * so changing that rain alone would show it a basin that cannot be.
     */
    public static boolean takesRainToCome(HydroModel model) {
        List<Signature.Input> inputs = model.signature().inputs();
        return model.signature().leads().stream().anyMatch(lead -> lead.amount() > 0)
                && inputs.stream()
                        .anyMatch(input -> model.spec().target().variables().contains(input.name()))
                && inputs.stream()
                        .anyMatch(input -> input.kind() == Kind.PRECIPITATION
                                && input.ahead().amount() > 0);
    }

    /** How long before the observed peak a storm begins, in steps. */
    public static int reach(ObservedGauge gauge) {
        return Math.max(gauge.floodReach(), (int)
                (SHORTEST_STORM.meanMinutes() / gauge.axis().step().meanMinutes()));
    }

    /** The responses by lead in steps, then by the step of the observed peak; none if the model reads no rain. */
    public Map<Integer, Map<Integer, StormResponse>> run() {
        Map<Integer, Map<Integer, StormResponse>> responses = new HashMap<>();
        if (gauge.rain().gauges().isEmpty()) {
            return responses;
        }
        for (Split period : gauge.periods()) {
            for (FloodEvent flood : gauge.floods(period)) {
                IntFunction<StormResponse> atLead = check(flood);
                leads.forEach(lead ->
                        responses.computeIfAbsent(lead, key -> new HashMap<>()).put(flood.peak(), atLead.apply(lead)));
            }
        }
        return responses;
    }

    private IntFunction<StormResponse> check(FloodEvent flood) {
        try {
            return takesRainToCome(model) ? ofOneForecast(flood.peak()) : ofEachLead(flood);
        } catch (HydroException overflow) {
            // The same steps were predicted with the rain as it fell, so only a larger storm can have failed.
            return lead -> StormResponse.undefined("the prediction overflows in a larger storm");
        }
    }

    private IntFunction<StormResponse> ofEachLead(FloodEvent flood) {
        int peak = flood.peak();
        Steps storm = new Steps(peak - reach(gauge), peak + 1);
        Steps crest = Steps.around(peak, (gauge.floodReach() + 1) / 2).within(flood.window());
        List<Rerun> reruns = rerun(storm, new Steps(crest.from() - longestLead, crest.to() - Collections.min(leads)));
        return lead -> response(reruns, storm, crest, peak, step -> lead);
    }

    private IntFunction<StormResponse> ofOneForecast(int peak) {
        int issue = peak - longestLead;
        Steps storm = new Steps(issue + 1, peak + 1);
        Steps crest = new Steps(issue + Collections.min(leads), peak + 1);
        StormResponse response =
                response(rerun(storm, new Steps(issue, issue + 1)), storm, crest, peak, step -> step - issue);
        return lead -> lead == longestLead
                ? response
                : StormResponse.undefined("the check takes the whole forecast, and stands at its longest lead");
    }

    /**
     * @param crest the steps among which a predicted peak is looked for
     * @param leadOf the lead at which each of them is taken
     */
    private StormResponse response(List<Rerun> reruns, Steps storm, Steps crest, int peak, IntUnaryOperator leadOf) {
        List<IntToDoubleFunction> rivers = reruns.stream()
                .<IntToDoubleFunction>map(rerun -> step -> rerun.value(step, leadOf.applyAsInt(step)))
                .toList();
        IntToDoubleFunction asItFell = rivers.get(StormResponse.SIZES.indexOf(1.0));
        if (Double.isNaN(asItFell.applyAsDouble(peak))) {
            return StormResponse.undefined("there is no prediction for the peak, as inputs are missing");
        }
        Rain rain = gauge.rain();
        if (storm.stream().noneMatch(step -> rain.meanMetres(step) > 0)) {
            return StormResponse.undefined("no rain fell before the peak");
        }
        // With no storm there is no peak. The highest value would be an earlier recession's, which no rain is added to.
        List<Score> peaks = new ArrayList<>();
        peaks.add(Score.of(rivers.get(0).applyAsDouble(crest.highest(asItFell).orElseThrow())));
        rivers.stream()
                .skip(1)
                .forEach(river -> peaks.add(
                        Score.of(river.applyAsDouble(crest.highest(river).orElseThrow()))));
        // A stage's zero is wherever its datum was put.
        double dry = gauge.kind() == Kind.DISCHARGE
                ? 0
                : Objects.requireNonNull(model.trainingRanges().get(gauge.variable()))
                        .least();
        return new StormResponse(peaks, dry);
    }

    /** One for each size of the storm. */
    private List<Rerun> rerun(Steps storm, Steps issues) {
        Signature signature = model.signature();
        int first = issues.from() - Math.max(0, signature.history().inSteps(axis.step()) - 1);
        TimeAxis read = new TimeAxis(
                axis.time(first), axis.step(), issues.to() + signature.ahead().inSteps(axis.step()) - first);
        Period issued = new Period(axis.time(issues.from()), axis.time(issues.to()));
        Basin basin = gauge.basin();
        List<Forcing> forcings = new ArrayList<>();
        for (double size : StormResponse.SIZES) {
            Map<String, Series> inputs = new LinkedHashMap<>();
            for (Signature.Input input : signature.inputs()) {
                Series series = basin.series(input.name()).slice(first, read.size());
                inputs.put(
                        input.name(),
                        input.kind() == Kind.PRECIPITATION
                                ? series.times(size, storm.from() - first, storm.to() - first)
                                : series);
            }
            forcings.add(Forcing.of(new Basin(basin.id(), read, inputs, basin.attributes())));
        }
        return model.predictEach(forcings, issued).stream()
                .map(prediction -> new Rerun(byLead(prediction), first))
                .toList();
    }

    private Map<Integer, Hydrograph> byLead(Prediction prediction) {
        return prediction.hydrographs().stream()
                .filter(hydrograph -> hydrograph.variable().equals(gauge.variable()))
                .collect(Collectors.toMap(hydrograph -> hydrograph.lead().inSteps(axis.step()), Function.identity()));
    }

    /** The gauge's hydrographs under one storm, from a forcing that starts at step {@code first} of the record. */
    private record Rerun(Map<Integer, Hydrograph> byLead, int first) {
        double value(int step, int lead) {
            return Objects.requireNonNull(byLead.get(lead)).value(step - lead - first);
        }
    }
}
