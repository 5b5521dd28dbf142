package org.hydrobuild.evaluation.gate;

import java.util.List;
import java.util.Objects;
import org.hydrobuild.dsl.Gate;
import org.hydrobuild.evaluation.hindcast.BaselinePair;
import org.hydrobuild.evaluation.hindcast.Hindcast;
import org.hydrobuild.evaluation.hindcast.PredictedSeries;
import org.hydrobuild.text.Phrases;

/** Judges a gate that names a baseline. */
record BaselineGate(Gate gate) {
    GateResult judge(Hindcast hindcast, List<PredictedSeries> covered) {
        GateSelection selection = new GateSelection(gate);
        List<BaselinePair> pairs = hindcast.pairs().stream()
                .filter(pair ->
                        pair.name().equals(gate.beats()) && covered.stream().anyMatch(pair::isAbout))
                .toList();
        List<PredictedSeries> own = pairs.stream().map(BaselinePair::model).toList();
        List<PredictedSeries> references =
                pairs.stream().map(BaselinePair::wholeBaseline).toList();
        PairedScore paired = PairedScore.decisive(hindcast, selection, own, references, selection.nothing())
                .unless(new Evidence(gate, own).tooFewSteps("shared with the baseline"));
        List<String> remarks = paired.remarks();
        remarks.add("They share " + Phrases.count(selection.values(own), "scored value") + " in the " + gate.period()
                + " period; the model has " + Phrases.count(selection.values(covered), "value") + ".");
        PairedScore.silence(gate, own, references, String.valueOf(gate.beats())).ifPresent(remarks::add);
        double margin = Objects.requireNonNullElse(gate.margin(), 0.0);
        return paired.result(gate, String.valueOf(gate.beats()), -margin, remarks);
    }
}
