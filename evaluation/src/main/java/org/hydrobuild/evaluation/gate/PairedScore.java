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
import org.hydrobuild.evaluation.hindcast.Hindcast;
import org.hydrobuild.evaluation.hindcast.PredictedSeries;
import org.hydrobuild.evaluation.hindcast.ScoreFormat;
import org.hydrobuild.evaluation.hindcast.ScoredPart;
import org.hydrobuild.evaluation.metric.Score;
import org.hydrobuild.text.Decimals;
import org.hydrobuild.text.Phrases;

/** The same score of the model and of a reference (a release or a baseline), and where it was taken. */
record PairedScore(Score own, Score reference, Unit unit, String place) {
    /**
     * The pair of scores that decides a gate: the worst, or that of the means or medians.
     *
     * @param predictions the model's, kept only on the steps that the reference predicts
     * @param references a series for each of {@code predictions}, with all that the reference predicts
     * @param none the score if the gate covers nothing
     */
    static PairedScore decisive(
            Hindcast hindcast,
            GateSelection selection,
            List<PredictedSeries> predictions,
            List<PredictedSeries> references,
            Score none) {
        Metric metric = selection.gate().metric();
        List<ScoredPart> own = selection.parts(predictions);
        List<ScoredPart> other = selection.parts(
                countsSilence(metric)
                        ? references
                        : IntStream.range(0, references.size())
                                .mapToObj(i -> references.get(i).only(predictions.get(i)::isPredicted))
                                .toList());
        if (own.isEmpty()) {
            return new PairedScore(
                    none, none, hindcast.predictions().get(0).gauge().unit(), "");
        }
        // Parts follow from the observations alone, so the two lists match one to one.
        List<PairedScore> pairs = IntStream.range(0, own.size())
                .mapToObj(i -> new PairedScore(
                        own.get(i).score(metric),
                        other.get(i).score(metric),
                        own.get(i).series().gauge().unit(),
                        hindcast.place(own.get(i))))
                .toList();
        PairedScore worst = Collections.max(pairs, Comparator.comparingDouble(paired -> paired.loss(metric)));
        if (selection.gate().across() == Gate.Across.WORST || Double.isNaN(worst.loss(metric))) {
            String start = pairs.size() == 1 ? "For " : "Worst of " + pairs.size() + ": ";
            return new PairedScore(
                    worst.own, worst.reference, worst.unit, worst.place.isEmpty() ? "" : start + worst.place + ".");
        }
        return new PairedScore(
                selection.combine(pairs.stream().map(PairedScore::own).toList()),
                selection.combine(pairs.stream().map(PairedScore::reference).toList()),
                worst.unit,
                "Over " + Phrases.count(pairs.size(), "score") + ".");
    }

    /**
     * Whether the reference keeps the steps that only it predicts. A flood without a prediction is a flood without a
     * warning; but the reference's false alarms on such steps must not excuse the model's on others.
     */
    private static boolean countsSilence(Metric metric) {
        return metric.scope() == Metric.Scope.WARNING_LEVEL && metric != Metric.FALSE_ALARMS;
    }

    /** A remark on the observed steps that only the reference predicts, if there are any. */
    static Optional<String> silence(
            Gate gate, List<PredictedSeries> predictions, List<PredictedSeries> references, String referenceName) {
        long steps = IntStream.range(0, references.size())
                .mapToLong(i -> references
                        .get(i)
                        .only(step -> !predictions.get(i).isPredicted(step))
                        .whole(gate.period())
                        .size())
                .sum();
        return steps == 0
                ? Optional.empty()
                : Optional.of("The model has no prediction for " + Phrases.count(steps, "scored value") + " of "
                        + referenceName
                        + (countsSilence(gate.metric())
                                ? "; there it counts as giving no warning."
                                : "; the comparison leaves that out."));
    }

    /** This pair, undefined if there is a reason for that and it has none of its own. */
    PairedScore unless(Optional<String> reason) {
        return reason.filter(why -> own.isDefined() && reference.isDefined())
                .map(Score::undefined)
                .map(none -> new PairedScore(none, none, unit, ""))
                .orElse(this);
    }

    /** By how much the model is worse; NaN if that cannot be said. */
    private double loss(Metric metric) {
        return metric.badness(own.value()) - metric.badness(reference.value());
    }

    /** Where it was taken, and why it is undefined if it is, in a list that the caller may add to. */
    List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        if (!place.isEmpty()) {
            remarks.add(place);
        }
        Stream.of(own, reference)
                .filter(score -> !score.isDefined())
                .limit(1)
                .forEach(score -> remarks.add("Undefined because " + score.reason() + "."));
        return remarks;
    }

    /** @param tolerance by how much the model may be worse; below zero, it must be better */
    GateResult result(Gate gate, String referenceName, double tolerance, List<String> remarks) {
        Metric metric = gate.metric();
        boolean met = loss(metric) <= tolerance;
        // A narrow miss gets the digits that show it.
        int extra = IntStream.range(0, LimitGate.MOST_EXTRA_DIGITS)
                .filter(digits -> met
                        || Double.isNaN(loss(metric))
                        || rounded(metric, own, digits) - rounded(metric, reference, digits) > tolerance + 1e-14)
                .findFirst()
                .orElse(LimitGate.MOST_EXTRA_DIGITS);
        Function<Score, String> shown = score -> score.isDefined()
                ? ScoreFormat.withUnit(ScoreFormat.bare(metric, score.value(), extra), metric, unit)
                : "undefined";
        String amount = ScoreFormat.withUnit(Decimals.exact(Math.abs(tolerance)), metric, unit);
        String slack = tolerance == 0
                ? "no worse"
                : tolerance > 0 ? "at most " + amount + " worse" : "at least " + amount + " better";
        return new GateResult(
                Status.of(gate, met),
                new GateSelection(gate).subject(),
                shown.apply(own),
                slack + " than " + referenceName + ", whose score is " + shown.apply(reference),
                remarks);
    }

    private static double rounded(Metric metric, Score score, int extra) {
        return metric.badness(Double.parseDouble(ScoreFormat.bare(metric, score.value(), extra)));
    }
}
