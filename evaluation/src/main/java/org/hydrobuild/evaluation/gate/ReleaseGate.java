package org.hydrobuild.evaluation.gate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hydrobuild.dsl.Gate;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.Period;
import org.hydrobuild.dsl.Split;
import org.hydrobuild.evaluation.hindcast.Hindcast;
import org.hydrobuild.evaluation.hindcast.ParallelTasks;
import org.hydrobuild.evaluation.hindcast.PredictedSeries;
import org.hydrobuild.evaluation.metric.Score;
import org.hydrobuild.evaluation.observed.ObservedGauge;
import org.hydrobuild.runtime.HydroModel;
import org.hydrobuild.runtime.Hydrograph;
import org.hydrobuild.series.Basin;
import org.hydrobuild.text.Phrases;

/** A released model, run on today's data. It judges the gates that name it. */
final class ReleaseGate {
    private final HydroModel released;
    private final String coordinates;
    private final Hindcast hindcast;
    private final List<String> differences = new ArrayList<>();
    /** For each of today's series that the release predicts too, the release's. */
    private final Map<PredictedSeries, PredictedSeries> counterparts = new HashMap<>();

    private String obstacle = "the release predicts none of these targets at these leads";

    ReleaseGate(Release release, HydroModel model, Hindcast hindcast, int threads) {
        released = release.model();
        coordinates = release.coordinates();
        this.hindcast = hindcast;
        differences.addAll(ReleaseDifferences.inSpec(released.spec(), model.spec()));
        differences.addAll(ReleaseDifferences.inData(
                released.provenance().dataChecksums(), model.provenance().dataChecksums()));
        try {
            ParallelTasks.map(List.copyOf(hindcast.byBasin().values()), threads, this::run)
                    .forEach(counterparts::putAll);
        } catch (HydroException e) {
            counterparts.clear();
            obstacle = "the release cannot be run on today's data ("
                    + String.valueOf(e.getMessage()).replaceAll("\\s*\\n\\s*", " ") + ")";
        }
    }

    /** The counterparts of the series of one basin. */
    private Map<PredictedSeries, PredictedSeries> run(List<PredictedSeries> predictions) {
        Basin basin = predictions.get(0).gauge().basin();
        List<Hydrograph> hydrographs =
                Hindcast.predict(released, basin, hindcast.spec()).hydrographs();
        Map<PredictedSeries, PredictedSeries> found = new HashMap<>();
        for (PredictedSeries series : predictions) {
            ObservedGauge gauge = series.gauge();
            for (Hydrograph hydrograph : hydrographs) {
                if (hydrograph.variable().equals(gauge.variable())
                        && hydrograph.lead().inSteps(gauge.axis().step()) == series.leadSteps()) {
                    found.put(series, Hindcast.align(gauge, hydrograph));
                }
            }
        }
        return found;
    }

    ReleasedSeries series() {
        return new ReleasedSeries(coordinates, counterparts);
    }

    static GateResult absent(Gate gate) {
        return new GateResult(
                Status.PASSED,
                new GateSelection(gate).subject(),
                "not compared",
                "no worse than " + gate.noWorseThan(),
                List.of("There is no such release yet, so this is the first and has nothing to be compared with."));
    }

    GateResult judge(Gate gate, List<PredictedSeries> covered) {
        GateSelection selection = new GateSelection(gate);
        List<PredictedSeries> shared =
                covered.stream().filter(counterparts::containsKey).toList();
        List<PredictedSeries> now = new ArrayList<>();
        List<PredictedSeries> before = new ArrayList<>();
        for (PredictedSeries series : shared) {
            PredictedSeries other = Objects.requireNonNull(counterparts.get(series));
            now.add(series.only(other::isPredicted));
            before.add(other);
        }
        Score none = shared.isEmpty() ? Score.undefined(obstacle) : selection.nothing();
        PairedScore paired = PairedScore.decisive(hindcast, selection, now, before, none);
        paired = paired.unless(new Evidence(gate, now).tooFewSteps("shared with the release"));
        List<String> remarks = paired.remarks();
        if (!shared.isEmpty()) {
            remarks.add("Both were run on today's data; they share "
                    + Phrases.count(selection.values(now), "scored value") + " in the " + gate.period() + " period.");
        }
        PairedScore.silence(gate, now, before, "the release").ifPresent(remarks::add);
        if (!shared.isEmpty() && shared.size() < covered.size()) {
            remarks.add("The release predicts only " + shared.size() + " of the " + covered.size()
                    + " gauges and leads; the others are not compared.");
        }
        Period scored = hindcast.spec().periods().bySplit().get(gate.period());
        if (gate.period() != Split.TRAIN
                && scored != null
                && released.spec().periods().train().overlaps(scored)) {
            remarks.add("The release was trained on some of these times, which flatters it.");
        }
        remarks.addAll(differences);
        return paired.result(gate, coordinates, Objects.requireNonNullElse(gate.tolerance(), 0.0), remarks);
    }
}
