package org.hydrobuild.evaluation.gate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.hydrobuild.dsl.Gate;
import org.hydrobuild.evaluation.hindcast.Hindcast;
import org.hydrobuild.evaluation.hindcast.PredictedSeries;
import org.hydrobuild.text.Phrases;

/**
 * The basins that a gate covers. Of many, it leaves out those with nothing to score, and from a median a minority
 * whose score is undefined. It names every one that it leaves out.
 */
final class BasinSelection {
    private final List<PredictedSeries> predictions = new ArrayList<>();
    private final Set<String> empty = new TreeSet<>();
    private final Set<String> undefined = new TreeSet<>();
    private final boolean tolerant;

    BasinSelection(Gate gate, Hindcast hindcast) {
        GateSelection selection = new GateSelection(gate);
        Gate.Group group = Objects.requireNonNullElse(gate.basins(), Gate.Group.TRAINED);
        Map<String, List<PredictedSeries>> basins = new LinkedHashMap<>();
        for (PredictedSeries series : selection.predictions(hindcast.predictions())) {
            String id = series.gauge().basin().id();
            if (gate.basin() != null ? gate.basin().equals(id) : hindcast.groupOf(series) == group) {
                basins.computeIfAbsent(id, key -> new ArrayList<>()).add(series);
            }
        }
        if (basins.size() > 1) {
            basins.forEach((id, own) -> {
                if (own.stream().allMatch(series -> series.whole(gate.period()).size() == 0)) {
                    empty.add(id);
                } else if (new Evidence(gate, own).shortfall().isPresent()
                        || selection.parts(own).stream()
                                .anyMatch(part -> !part.score(gate.metric()).isDefined())) {
                    undefined.add(id);
                }
            });
        }
        // A few basins with data must not answer for a region that has none.
        if (2 * empty.size() > basins.size()) {
            undefined.addAll(empty);
            empty.clear();
        }
        basins.keySet().removeAll(empty);
        tolerant = gate.across() == Gate.Across.MEDIAN && 2 * undefined.size() < basins.size();
        if (tolerant) {
            basins.keySet().removeAll(undefined);
        }
        basins.values().forEach(predictions::addAll);
    }

    List<PredictedSeries> predictions() {
        return predictions;
    }

    /** A gate's result, with a word on each basin that did not count. */
    GateResult annotate(GateResult result) {
        List<String> remarks = new ArrayList<>(result.remarks());
        if (!empty.isEmpty()) {
            remarks.add("Left out, with nothing to score: " + Phrases.basins(empty) + ".");
        }
        if (!undefined.isEmpty()) {
            remarks.add(
                    tolerant
                            ? "Left out, with too few steps or the score undefined: " + Phrases.basins(undefined) + "."
                            : "The steps are too few or the score is undefined in " + Phrases.basins(undefined)
                                    + "; gate on a median or on another score, or list them under basins.exclude.");
        }
        return new GateResult(
                result.status(), result.subject(), result.score(), result.limit(), remarks, result.basis());
    }
}
