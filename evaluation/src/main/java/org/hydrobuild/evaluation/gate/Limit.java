package org.hydrobuild.evaluation.gate;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Gate;
import org.hydrobuild.dsl.Unit;
import org.hydrobuild.evaluation.cut.Cut;
import org.hydrobuild.evaluation.cut.Figures;
import org.hydrobuild.evaluation.cut.Hindcast;
import org.hydrobuild.evaluation.cut.Track;
import org.hydrobuild.evaluation.metric.Score;
import org.hydrobuild.text.Decimals;

/** Judges a gate that has fixed limits. */
final class Limit {
    static final int MOST_EXTRA_DIGITS = 12;

    private final Gate gate;
    private final Selection selection;
    private final double lowest;
    private final double highest;

    Limit(Gate gate) {
        this.gate = gate;
        selection = new Selection(gate);
        lowest = Objects.requireNonNullElse(gate.atLeast(), Double.NEGATIVE_INFINITY);
        highest = Objects.requireNonNullElse(gate.atMost(), Double.POSITIVE_INFINITY);
    }

    GateResult judge(Hindcast hindcast, List<Track> covered) {
        List<Cut> cuts = selection.cuts(covered);
        if (cuts.isEmpty()) {
            return result(selection.nothing(), hindcast.tracks().get(0), "");
        }
        Cut worst = Collections.min(cuts, Comparator.comparingDouble(cut -> margin(cut.score(gate.metric()))));
        Score score = worst.score(gate.metric());
        String place = hindcast.place(worst);
        if (cuts.size() == 1 || !score.isDefined()) {
            return result(score, worst.track(), place.isEmpty() ? "" : "For " + place + ".");
        }
        if (gate.across() == Gate.Across.WORST) {
            long missed = cuts.stream()
                    .filter(cut -> margin(cut.score(gate.metric())) < 0)
                    .count();
            return result(
                    score,
                    worst.track(),
                    "Worst of " + cuts.size() + ": " + place + "."
                            + (missed > 1 ? " In all, " + missed + " miss the limit." : ""));
        }
        return result(
                selection.combine(
                        cuts.stream().map(cut -> cut.score(gate.metric())).toList()),
                worst.track(),
                "Over " + cuts.size() + " scores; the worst is "
                        + Figures.of(gate.metric(), score, worst.gauge().unit()) + ", for " + place + ".");
    }

    /** How far a score is inside the limits; below zero if it is outside them or undefined. */
    private double margin(Score score) {
        return score.isDefined() ? Math.min(score.value() - lowest, highest - score.value()) : Double.NEGATIVE_INFINITY;
    }

    private GateResult result(Score score, Track track, String where) {
        Unit unit = track.gauge().unit();
        boolean met = margin(score) >= 0;
        return new GateResult(
                Status.of(gate, met),
                selection.subject(),
                score.isDefined() ? Figures.withUnit(digits(score, met), gate.metric(), unit) : "undefined",
                Figures.withUnit(limit(), gate.metric(), unit),
                Stream.of(where, score.isDefined() ? "" : "Undefined because " + score.reason() + ".")
                        .filter(remark -> !remark.isEmpty())
                        .toList());
    }

    /** Enough digits that the figure shown is on the same side of the limit as the score. */
    private String digits(Score score, boolean met) {
        return IntStream.range(0, MOST_EXTRA_DIGITS)
                .mapToObj(extra -> Figures.bare(gate.metric(), score.value(), extra))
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
