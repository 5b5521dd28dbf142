package org.hydrobuild.evaluation.gate;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Gate;
import org.hydrobuild.dsl.Unit;
import org.hydrobuild.evaluation.hindcast.Hindcast;
import org.hydrobuild.evaluation.hindcast.PredictedSeries;
import org.hydrobuild.evaluation.hindcast.ScoreFormat;
import org.hydrobuild.evaluation.hindcast.ScoredPart;
import org.hydrobuild.evaluation.metric.Score;
import org.hydrobuild.text.Decimals;

/** Judges a gate that has fixed limits. */
record LimitGate(Gate gate) {
    static final int MOST_EXTRA_DIGITS = 12;

    GateResult judge(Hindcast hindcast, List<PredictedSeries> covered) {
        GateSelection selection = new GateSelection(gate);
        List<ScoredPart> parts = selection.parts(covered);
        if (parts.isEmpty()) {
            return result(selection.nothing(), hindcast.predictions().get(0), "");
        }
        ScoredPart worst =
                Collections.min(parts, Comparator.comparingDouble(part -> margin(part.score(gate.metric()))));
        Score score = worst.score(gate.metric());
        List<Score> scores =
                parts.stream().map(part -> part.score(gate.metric())).toList();
        String place = hindcast.place(worst);
        if (parts.size() == 1 || !score.isDefined()) {
            return result(score, worst.series(), place.isEmpty() ? "" : "For " + place + ".");
        }
        if (gate.across() == Gate.Across.WORST) {
            long missed = scores.stream().filter(each -> margin(each) < 0).count();
            String others = missed > 1 ? " In all, " + missed + " miss the limit." : "";
            return result(score, worst.series(), "Worst of " + parts.size() + ": " + place + "." + others);
        }
        String where = "Over " + parts.size() + " scores; the worst is " + ScoreFormat.of(worst, gate.metric())
                + ", for " + place + ".";
        return result(selection.combine(scores), worst.series(), where);
    }

    /** How far a score is inside the limits; below zero if it is outside them or undefined. */
    private double margin(Score score) {
        double lowest = Objects.requireNonNullElse(gate.atLeast(), Double.NEGATIVE_INFINITY);
        double highest = Objects.requireNonNullElse(gate.atMost(), Double.POSITIVE_INFINITY);
        return score.isDefined() ? Math.min(score.value() - lowest, highest - score.value()) : Double.NEGATIVE_INFINITY;
    }

    private GateResult result(Score score, PredictedSeries series, String where) {
        Unit unit = series.gauge().unit();
        boolean met = margin(score) >= 0;
        return new GateResult(
                Status.of(gate, met),
                new GateSelection(gate).subject(),
                score.isDefined() ? ScoreFormat.withUnit(digits(score, met), gate.metric(), unit) : "undefined",
                ScoreFormat.withUnit(limit(), gate.metric(), unit),
                Stream.of(where, score.isDefined() ? "" : "Undefined because " + score.reason() + ".")
                        .filter(remark -> !remark.isEmpty())
                        .toList());
    }

    /** Enough digits that the figure shown is on the same side of the limit as the score. */
    private String digits(Score score, boolean met) {
        return IntStream.range(0, MOST_EXTRA_DIGITS)
                .mapToObj(extra -> ScoreFormat.bare(gate.metric(), score.value(), extra))
                .filter(shown -> (margin(Score.of(Double.parseDouble(shown))) >= 0) == met)
                .findFirst()
                .orElseGet(() -> Decimals.exact(score.value()));
    }

    private String limit() {
        Double lowest = gate.atLeast();
        Double highest = gate.atMost();
        if (highest == null) {
            return "at least " + Decimals.exact(Objects.requireNonNull(lowest));
        }
        return (lowest == null ? "at most " : "from " + Decimals.exact(lowest) + " to ") + Decimals.exact(highest);
    }
}
