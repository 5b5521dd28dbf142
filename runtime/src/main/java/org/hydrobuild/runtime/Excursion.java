package org.hydrobuild.runtime;

import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.hydrobuild.model.DurationRange;
import org.hydrobuild.model.InputLimit;
import org.hydrobuild.model.ValueRange;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.sample.StepRange;

/**
 * A stretch in which an input lay outside the range seen in training.
 *
 * @param extreme the value furthest outside
 * @param steps how many steps in a row were compared. Above one, the value and the range are totals of precipitation, or
 *     means if it is given as a rate
 */
public record Excursion(
        String variable, LocalDateTime first, LocalDateTime last, double extreme, Range range, int steps) {

    /** An excursion of single steps. */
    public Excursion(String variable, LocalDateTime first, LocalDateTime last, double extreme, Range range) {
        this(variable, first, last, extreme, range, 1);
    }

    /** Those that set a flag while they are fresh. */
    static List<Excursion> find(InputLimit limit, Basin basin) {
        DurationRange seen = limit.seen();
        ValueRange range = seen.range();
        double[] totals = DurationRange.over(seen.steps(), basin.series(seen.variable()));
        Comparator<Double> byDistance =
                Comparator.comparingDouble(value -> Math.max(value - range.greatest(), range.least() - value));
        return StepRange.where(0, totals.length, index -> limit.fresh().excludes(totals[index])).stream()
                .map(run -> new Excursion(
                        seen.variable(),
                        basin.axis().time(run.first() - seen.steps() + 1),
                        basin.axis().time(run.last()),
                        Arrays.stream(totals, run.first(), run.last() + 1)
                                .boxed()
                                .max(byDistance)
                                .orElseThrow(),
                        Range.of(range),
                        seen.steps()))
                .toList();
    }
}
