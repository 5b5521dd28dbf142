package org.hydrobuild.series.sample;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.Series;
import org.hydrobuild.series.TimeAxis;
import org.jspecify.annotations.Nullable;

/**
 * The one rule, in training, scoring and prediction alike, for whether a prediction can be issued at a time: every
 * value it reads is there, and none was interpolated from a measurement that did not exist yet.
 */
public final class Usability {
    private final Basin basin;
    private final List<Need> needs;
    private final Map<String, StepCount> gaps = new HashMap<>();
    private final Map<String, StepCount> measured = new HashMap<>();
    /** The variables whose value at the issue time is not known: it may be the very one that is predicted. */
    private final Set<String> pending = new HashSet<>();

    public Usability(SampleLayout layout, Basin basin) {
        this.basin = basin;
        needs = layout.needs();
        for (Need need : needs) {
            Series series = basin.series(need.variable());
            IntPredicate gap = index -> Double.isNaN(series.value(index));
            gaps.computeIfAbsent(need.variable(), name -> new StepCount(series.hasGaps() ? series.size() : 0, gap));
            if (series.hasInterpolated()) {
                // A mean has a gap wherever one of its parts has, while another's interpolation may go on past it.
                IntPredicate known = gap.or(series::isInterpolated).negate();
                measured.computeIfAbsent(need.variable(), name -> new StepCount(series.size(), known));
            }
        }
        if (layout.leads().contains(0)) {
            needs.forEach(need -> pending.add(need.variable()));
            needs.stream().filter(need -> need.newest() >= 0).forEach(need -> pending.remove(need.variable()));
        }
    }

    /** The issue times from {@code from} up to, but without, {@code to} that nothing stands in the way of. */
    public int[] issues(int from, int to) {
        int first = needs.stream().mapToInt(need -> -need.oldest()).reduce(from, Math::max);
        return IntStream.range(first, to)
                .filter(issue -> obstacleAt(issue) == null)
                .toArray();
    }

    /** The first thing that stands in the way at an issue time, or null if nothing does. */
    public @Nullable Obstacle obstacleAt(int issue) {
        return firstAmong(needs, issue);
    }

    /** What stands in the way of each need. */
    public List<Obstacle> obstaclesAt(int issue) {
        return needs.stream()
                .flatMap(need -> Stream.ofNullable(firstAmong(List.of(need), issue)))
                .toList();
    }

    private @Nullable Obstacle firstAmong(List<Need> some, int issue) {
        for (Need need : some) {
            if (issue < 0 || issue + need.oldest() < 0) {
                return new Obstacle(Obstacle.Cause.BEFORE_RECORD, need);
            }
            if (issue + Math.max(0, need.newest()) >= basin.axis().size()) {
                return new Obstacle(Obstacle.Cause.AFTER_RECORD, need);
            }
        }
        for (Need need : some) {
            if (Objects.requireNonNull(gaps.get(need.variable())).any(issue + need.oldest(), issue + need.newest())) {
                return new Obstacle(Obstacle.Cause.GAP, need);
            }
            if (looksAhead(need, issue)) {
                return new Obstacle(Obstacle.Cause.INTERPOLATED, need);
            }
        }
        return null;
    }

    /** Whether an input's newest value is interpolated from a later one than may be known at the issue time. */
    public boolean looksAhead(int issue) {
        return needs.stream().anyMatch(need -> looksAhead(need, issue));
    }

    private boolean looksAhead(Need need, int issue) {
        StepCount steps = measured.get(need.variable());
        if (steps == null) {
            return false;
        }
        int known = Math.max(pending.contains(need.variable()) ? -1 : 0, need.newest());
        return !steps.any(issue + need.newest(), issue + known);
    }

    /** Which variable lacks which times, for an issue time that has an obstacle. */
    public String explain(Obstacle obstacle, int issue) {
        TimeAxis axis = basin.axis();
        Need need = obstacle.need();
        int oldest = issue + need.oldest();
        int newest = issue + need.newest();
        String wanted = "a prediction issued at " + axis.format(issue) + " needs \"" + need.variable() + "\" from "
                + axis.format(oldest) + " to " + axis.format(newest);
        return wanted
                + switch (obstacle.cause()) {
                    case BEFORE_RECORD -> ", but the data starts at " + axis.format(0) + "; supply more history";
                    case AFTER_RECORD ->
                        ", but the data ends at " + axis.format(axis.size() - 1) + "; supply the later values";
                    case GAP ->
                        ", but it is missing at " + gapsOf(need.variable(), oldest, newest) + "; supply those values";
                    case INTERPOLATED ->
                        ", but the last of them is interpolated from a later one; supply the measurement";
                };
    }

    private String gapsOf(String variable, int oldest, int newest) {
        Series series = basin.series(variable);
        List<String> runs = StepRange.where(oldest, newest + 1, index -> Double.isNaN(series.value(index))).stream()
                .map(run -> run.format(basin.axis()))
                .toList();
        int shown = Math.min(runs.size(), 5);
        return String.join(", ", runs.subList(0, shown))
                + (runs.size() > shown ? " and " + (runs.size() - shown) + " more gaps" : "");
    }
}
