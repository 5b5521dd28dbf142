package org.hydrobuild.evaluation.gate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.hydrobuild.dsl.Gate;
import org.hydrobuild.evaluation.hindcast.Hindcast;
import org.hydrobuild.runtime.HydroModel;
import org.hydrobuild.text.Phrases;

/**
 * Whether a model may be packaged, and what to know before trusting it.
 *
 * @param gates in the order in which they were declared
 * @param weaknesses those on the test period; they never fail a build
 * @param releases those that gates compared with, each once
 */
public record Verdict(List<GateResult> gates, List<Weakness> weaknesses, List<ReleasedSeries> releases) {
    public Verdict {
        gates = List.copyOf(gates);
        weaknesses = List.copyOf(weaknesses);
        releases = List.copyOf(releases);
    }

    public static Verdict of(
            HydroModel model, Hindcast hindcast, Function<String, Optional<Release>> releases, int threads) {
        Map<String, Optional<ReleaseGate>> run = new LinkedHashMap<>();
        Function<String, Optional<ReleaseGate>> load =
                name -> releases.apply(name).map(released -> new ReleaseGate(released, model, hindcast, threads));
        List<GateResult> results = new ArrayList<>();
        for (Gate gate : model.spec().gates()) {
            String artifact = gate.noWorseThan();
            BasinSelection basins = new BasinSelection(gate, hindcast);
            GateResult result;
            if (artifact != null) {
                result = run.computeIfAbsent(artifact, load)
                        .map(release -> release.judge(gate, basins.predictions()))
                        .orElseGet(() -> ReleaseGate.absent(gate));
            } else if (gate.beats() != null) {
                result = new BaselineGate(gate).judge(hindcast, basins.predictions());
            } else {
                result = new LimitGate(gate).judge(hindcast, basins.predictions());
            }
            results.add(basins.annotate(result.restingOn(new Evidence(gate, basins.predictions()))));
        }
        return new Verdict(
                results,
                hindcast.hasSeveralBasins() ? BasinWeaknesses.of(hindcast) : new Weaknesses(hindcast).all(),
                run.values().stream()
                        .flatMap(Optional::stream)
                        .map(ReleaseGate::series)
                        .toList());
    }

    public Status status() {
        return gates.stream()
                .map(GateResult::status)
                .max(Comparator.naturalOrder())
                .orElse(Status.PASSED);
    }

    public List<GateResult> gates(Status status) {
        return gates.stream().filter(gate -> gate.status() == status).toList();
    }

    /** The verdict in a few words. */
    public String headline() {
        if (gates.isEmpty()) {
            return "No gates declared";
        }
        String all = Phrases.count(gates.size(), "gate");
        int warnings = gates(Status.WARNING).size();
        String warned = warnings == 0 ? "" : ", with " + Phrases.count(warnings, "warning");
        return status() == Status.FAILED
                ? "Failed " + gates(Status.FAILED).size() + " of " + all + warned
                : "Passed " + gates(Status.PASSED).size() + " of " + all + warned;
    }
}
