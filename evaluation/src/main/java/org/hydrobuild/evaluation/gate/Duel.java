package org.hydrobuild.evaluation.gate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Gate;
import org.hydrobuild.dsl.Metric;
import org.hydrobuild.dsl.Unit;
import org.hydrobuild.evaluation.cut.Cut;
import org.hydrobuild.evaluation.cut.Figures;
import org.hydrobuild.evaluation.cut.Hindcast;
import org.hydrobuild.evaluation.cut.Track;
import org.hydrobuild.evaluation.metric.Score;
import org.hydrobuild.text.Decimals;
import org.hydrobuild.text.Phrases;

/** The same score of the model and of a rival, a release or a baseline, and where it was taken. */
record Duel(Score own, Score rival, Unit unit, String place) {
    /**
     * The duel that decides a gate: the worst, or that of the means or medians.
     *
     * @param tracks the model's, kept only on the steps that the rival predicts
     * @param rivals a track for each of {@code tracks}, with all that the rival predicts
     * @param none the score if the gate covers nothing
     */
    static Duel decisive(Hindcast hindcast, Selection selection, List<Track> tracks, List<Track> rivals, Score none) {
        Metric metric = selection.gate().metric();
        List<Cut> own = selection.cuts(tracks);
        List<Cut> other = selection.cuts(
                countsSilence(metric)
                        ? rivals
                        : IntStream.range(0, rivals.size())
                                .mapToObj(i -> rivals.get(i).only(tracks.get(i)::isPredicted))
                                .toList());
        if (own.isEmpty()) {
            return new Duel(none, none, hindcast.tracks().get(0).gauge().unit(), "");
        }
        // Cuts follow from the observations alone, so the two lists match one to one.
        List<Duel> duels = IntStream.range(0, own.size())
                .mapToObj(i -> new Duel(
                        own.get(i).score(metric),
                        other.get(i).score(metric),
                        own.get(i).track().gauge().unit(),
                        hindcast.place(own.get(i))))
                .toList();
        Duel worst = Collections.max(duels, Comparator.comparingDouble(duel -> duel.loss(metric)));
        if (selection.gate().across() == Gate.Across.WORST || Double.isNaN(worst.loss(metric))) {
            String start = duels.size() == 1 ? "For " : "Worst of " + duels.size() + ": ";
            return new Duel(worst.own, worst.rival, worst.unit, worst.place.isEmpty() ? "" : start + worst.place + ".");
        }
        return new Duel(
                selection.combine(duels.stream().map(Duel::own).toList()),
                selection.combine(duels.stream().map(Duel::rival).toList()),
                worst.unit,
                "Over " + Phrases.count(duels.size(), "score") + ".");
    }

    /**
     * Whether the rival keeps the steps that only it predicts. A flood without a prediction is a flood without a
     * warning; but the rival's false alarms on such steps must not excuse the model's on others.
     */
    private static boolean countsSilence(Metric metric) {
        return metric.scope() == Metric.Scope.WARNING_LEVEL && metric != Metric.FALSE_ALARMS;
    }

    /** A remark on the observed steps that only the rival predicts, if there are any. */
    static Optional<String> silence(Gate gate, List<Track> tracks, List<Track> rivals, String rivalName) {
        long steps = IntStream.range(0, rivals.size())
                .mapToLong(i -> rivals.get(i)
                        .only(step -> !tracks.get(i).isPredicted(step))
                        .whole(gate.period())
                        .size())
                .sum();
        return steps == 0
                ? Optional.empty()
                : Optional.of("The model has no prediction for " + Phrases.count(steps, "scored value") + " of "
                        + rivalName
                        + (countsSilence(gate.metric())
                                ? "; there it counts as giving no warning."
                                : "; the comparison leaves that out."));
    }

    /** By how much the model is worse; NaN if that cannot be said. */
    private double loss(Metric metric) {
        return metric.badness(own.value()) - metric.badness(rival.value());
    }

    /** Where it was taken, and why it is undefined if it is, in a list that the caller may add to. */
    List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        if (!place.isEmpty()) {
            remarks.add(place);
        }
        Stream.of(own, rival)
                .filter(score -> !score.isDefined())
                .limit(1)
                .forEach(score -> remarks.add("Undefined because " + score.reason() + "."));
        return remarks;
    }

    /** @param tolerance by how much the model may be worse; below zero, it must be better */
    GateResult result(Gate gate, String rivalName, double tolerance, List<String> remarks) {
        Metric metric = gate.metric();
        boolean met = loss(metric) <= tolerance;
        // A narrow miss gets the digits that show it.
        int extra = IntStream.range(0, Limit.MOST_EXTRA_DIGITS)
                .filter(digits -> met
                        || Double.isNaN(loss(metric))
                        || rounded(metric, own, digits) - rounded(metric, rival, digits) > tolerance + 1e-14)
                .findFirst()
                .orElse(Limit.MOST_EXTRA_DIGITS);
        Function<Score, String> shown = score -> score.isDefined()
                ? Figures.withUnit(Figures.bare(metric, score.value(), extra), metric, unit)
                : "undefined";
        String amount = Figures.withUnit(Decimals.exact(Math.abs(tolerance)), metric, unit);
        String slack = tolerance == 0
                ? "no worse"
                : tolerance > 0 ? "at most " + amount + " worse" : "at least " + amount + " better";
        return new GateResult(
                Status.of(gate, met),
                new Selection(gate).subject(),
                shown.apply(own),
                slack + " than " + rivalName + ", whose score is " + shown.apply(rival),
                remarks);
    }

    private static double rounded(Metric metric, Score score, int extra) {
        return metric.badness(Double.parseDouble(Figures.bare(metric, score.value(), extra)));
    }
}
