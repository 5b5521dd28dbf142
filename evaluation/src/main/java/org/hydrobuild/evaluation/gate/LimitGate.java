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
final class LimitGate {
    static final int MOST_EXTRA_DIGITS = 12;

    private final Gate gate;
    private final GateSelection selection;
    private final double lowest;
    private final double highest;

    LimitGate(Gate gate) {
        this.gate = gate;
        selection = new GateSelection(gate);
        lowest = Objects.requireNonNullElse(gate.atLeast(), Double.NEGATIVE_INFINITY);
        highest = Objects.requireNonNullElse(gate.atMost(), Double.POSITIVE_INFINITY);
    }

    GateResult judge(Hindcast hindcast, List<PredictedSeries> covered) {
        List<ScoredPart> parts = selection.parts(covered);
        if (parts.isEmpty()) {
            return result(selection.nothing(), hindcast.predictions().get(0), "");
        }
        ScoredPart worst =
                Collections.min(parts, Comparator.comparingDouble(part -> margin(part.score(gate.metric()))));
        Score score = worst.score(gate.metric());
        String place = hindcast.place(worst);
        if (parts.size() == 1 || !score.isDefined()) {
            return result(score, worst.series(), place.isEmpty() ? "" : "For " + place + ".");
        }
        if (gate.across() == Gate.Across.WORST) {
            long missed = parts.stream()
                    .filter(part -> margin(part.score(gate.metric())) < 0)
                    .count();
            return result(
                    score,
                    worst.series(),
                    "Worst of " + parts.size() + ": " + place + "."
                            + (missed > 1 ? " In all, " + missed + " miss the limit." : ""));
        }
        return result(
                selection.combine(
                        parts.stream().map(part -> part.score(gate.metric())).toList()),
                worst.series(),
                "Over " + parts.size() + " scores; the worst is "
                        + ScoreFormat.of(gate.metric(), score, worst.gauge().unit()) + ", for " + place + ".");
    }

    /** How far a score is inside the limits; below zero if it is outside them or undefined. */
    private double margin(Score score) {
        return score.isDefined() ? Math.min(score.value() - lowest, highest - score.value()) : Double.NEGATIVE_INFINITY;
    }

    private GateResult result(Score score, PredictedSeries series, String where) {
        Unit unit = series.gauge().unit();
        boolean met = margin(score) >= 0;
        return new GateResult(
                Status.of(gate, met),
                selection.subject(),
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
        if (Double.isInfinite(highest)) {
            return "at least " + Decimals.exact(lowest);
        }
        return Double.isInfinite(lowest)
                ? "at most " + Decimals.exact(highest)
                : "from " + Decimals.exact(lowest) + " to " + Decimals.exact(highest);
    }
}
