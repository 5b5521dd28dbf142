package org.hydrobuild.runtime;

import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hydrobuild.model.ValueRange;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.Series;
import org.hydrobuild.series.sample.StepRange;

/**
 * A stretch in which an input lay outside the range seen in training.
 *
 * @param extreme the value furthest outside
 */
public record Excursion(String variable, LocalDateTime first, LocalDateTime last, double extreme, Range range) {
    static List<Excursion> find(String variable, Basin basin, ValueRange range) {
        Series series = basin.series(variable);
        if (range.holds(series)) {
            return List.of();
        }
        Comparator<Double> byDistance =
                Comparator.comparingDouble(value -> Math.max(value - range.greatest(), range.least() - value));
        return StepRange.where(0, series.size(), index -> range.excludes(series.value(index))).stream()
                .map(run -> new Excursion(
                        variable,
                        basin.axis().time(run.first()),
                        basin.axis().time(run.last()),
                        IntStream.rangeClosed(run.first(), run.last())
                                .mapToObj(series::value)
                                .max(byDistance)
                                .orElseThrow(),
                        Range.of(range)))
                .toList();
    }
}
