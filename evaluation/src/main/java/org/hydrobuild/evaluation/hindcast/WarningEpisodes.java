package org.hydrobuild.evaluation.hindcast;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import org.hydrobuild.dsl.Evaluation;
import org.hydrobuild.dsl.Metric;
import org.hydrobuild.evaluation.metric.GoodnessOfFit;
import org.hydrobuild.evaluation.metric.Score;
import org.hydrobuild.evaluation.observed.ObservedGauge;
import org.hydrobuild.evaluation.observed.Steps;

/**
 * How a series did at one warning level, counted in episodes and not in steps. An episode runs while the level is
 * reached; a dip shorter than the flood window does not end it.
 */
public record WarningEpisodes(StepSubset subset, Evaluation.WarningLevel level, List<Episode> episodes)
        implements ScoredPart {
    /** How an episode turned out. */
    public enum Outcome {
        HIT,
        MISS,
        FALSE_ALARM
    }

    /**
     * An observed episode, or for a false alarm a predicted one.
     *
     * @param delay for a hit, the steps by which the prediction reached the level after the river did
     */
    public record Episode(Outcome outcome, Steps steps, int delay) {}

    public static WarningEpisodes of(StepSubset subset, Evaluation.WarningLevel level) {
        List<Episode> episodes = new ArrayList<>();
        PredictedSeries series = subset.series();
        ObservedGauge gauge = series.gauge();
        int tolerance = level.tolerance().inSteps(gauge.axis().step());
        IntPredicate reached = step -> gauge.observed(step) >= level.at();
        IntPredicate warned = step -> series.predicted(step) >= level.at();
        int dip = gauge.floodReach() - 1;
        for (Steps flood : subset.span().runs(reached, dip)) {
            // An episode with no prediction at all is a miss too: nobody would have been warned.
            OptionalInt first = flood.widened(tolerance).stream().filter(warned).findFirst();
            if (first.isPresent()) {
                int onset = first.getAsInt();
                while (warned.test(onset - 1)) {
                    onset--;
                }
                episodes.add(new Episode(Outcome.HIT, flood, onset - flood.from()));
            } else {
                episodes.add(new Episode(Outcome.MISS, flood, 0));
            }
        }
        BitSet excused = nearEpisodes(subset.span(), reached, tolerance + gauge.floodReach());
        for (Steps alarm : subset.span().runs(warned, dip)) {
            // One flood must not excuse an alarm that stands all year.
            List<Steps> unfounded = alarm.widened(tolerance).stream().noneMatch(reached)
                    ? List.of(alarm)
                    : alarm.runs(warned.and(step -> !excused.get(step)), dip);
            unfounded.stream()
                    .filter(steps -> steps.stream().filter(warned).anyMatch(gauge::isObserved))
                    .forEach(steps -> episodes.add(new Episode(Outcome.FALSE_ALARM, steps, 0)));
        }
        episodes.sort(Comparator.comparingInt(episode -> episode.steps().from()));
        return new WarningEpisodes(subset, level, List.copyOf(episodes));
    }

    private static BitSet nearEpisodes(Steps span, IntPredicate reached, int reach) {
        BitSet near = new BitSet();
        for (Steps episode : span.widened(reach).runs(reached, 0)) {
            near.set(Math.max(0, episode.from() - reach), episode.to() + reach);
        }
        return near;
    }

    @Override
    public String name() {
        return level.name();
    }

    public int count(Outcome outcome) {
        return (int) episodes.stream()
                .filter(episode -> episode.outcome() == outcome)
                .count();
    }

    @Override
    public Score score(Metric metric) {
        if (subset.size() == 0) {
            return GoodnessOfFit.EMPTY;
        }
        int hits = count(Outcome.HIT);
        int misses = count(Outcome.MISS);
        int falseAlarms = count(Outcome.FALSE_ALARM);
        return switch (metric) {
            case HITS -> Score.of(hits);
            case MISSES -> Score.of(misses);
            case FALSE_ALARMS -> Score.of(falseAlarms);
            case HIT_RATE -> share(hits, misses, "the river never reached the level");
            case FALSE_ALARM_RATIO -> share(falseAlarms, hits, "the predictions never reached the level");
            case CSI -> share(hits, misses + falseAlarms, "neither river nor predictions reached the level");
            default -> throw new IllegalArgumentException(metric + " is not taken at a warning level");
        };
    }

    private static Score share(int part, int rest, String whyNone) {
        return part + rest == 0 ? Score.undefined(whyNone) : Score.of((double) part / (part + rest));
    }
}
