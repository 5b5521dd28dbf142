package org.hydrobuild.evaluation.gate;

import java.util.List;
import java.util.Objects;
import org.hydrobuild.dsl.Gate;
import org.hydrobuild.evaluation.cut.Contest;
import org.hydrobuild.evaluation.cut.Hindcast;
import org.hydrobuild.evaluation.cut.Track;
import org.hydrobuild.text.Phrases;

/** Judges a gate that names a baseline. */
record Margin(Gate gate) {
    GateResult judge(Hindcast hindcast, List<Track> covered) {
        Selection selection = new Selection(gate);
        List<Contest> contests = hindcast.contests().stream()
                .filter(contest ->
                        contest.name().equals(gate.beats()) && covered.stream().anyMatch(contest::isAbout))
                .toList();
        List<Track> own = contests.stream().map(Contest::model).toList();
        List<Track> rivals = contests.stream().map(Contest::wholeBaseline).toList();
        Duel duel = Duel.decisive(hindcast, selection, own, rivals, selection.nothing());
        List<String> remarks = duel.remarks();
        remarks.add("They share " + Phrases.count(selection.values(own), "scored value") + " in the " + gate.period()
                + " period; the model has " + Phrases.count(selection.values(covered), "value") + ".");
        Duel.silence(gate, own, rivals, String.valueOf(gate.beats())).ifPresent(remarks::add);
        double margin = Objects.requireNonNullElse(gate.margin(), 0.0);
        return duel.result(gate, String.valueOf(gate.beats()), -margin, remarks);
    }
}
