package org.hydrobuild.cli.forecast;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydrobuild.model.TrainedModel;
import org.hydrobuild.runtime.Estimate;
import org.hydrobuild.runtime.Hydrograph;
import org.hydrobuild.series.TimeAxis;
import org.hydrobuild.series.sample.StepRange;
import org.hydrobuild.text.Decimals;
import org.hydrobuild.text.Phrases;

/**
 * Predictions from new files, ready to be written.
 *
 * @param series whether it holds a series of issue times, and not just one forecast
 */
public record Bulletin(
        TrainedModel model,
        String basin,
        WallClock clock,
        List<Hydrograph> hydrographs,
        TimeAxis issues,
        int firstIssue,
        boolean series,
        List<String> warnings) {
    /** One predicted value, issued at a step. */
    record Value(Hydrograph hydrograph, int issue) {
        Estimate estimate() {
            return hydrograph.estimate(issue);
        }

        String time() {
            return hydrograph.axis().format(issue);
        }

        boolean inputsOutOfRange() {
            return hydrograph.inputsOutOfRange(issue);
        }

        boolean outOfRange() {
            return hydrograph.outOfRange(issue);
        }
    }

    Bulletin withWarnings(List<String> more) {
        List<String> all = Stream.concat(warnings.stream(), more.stream()).toList();
        return new Bulletin(model, basin, clock, hydrographs, issues, firstIssue, series, all);
    }

    /** What it holds, in a few words. */
    public String summary() {
        return Phrases.count(values().count(), "value") + " issued at "
                + new StepRange(firstIssue, lastIssue()).format(issues);
    }

    int lastIssue() {
        return values().mapToInt(Value::issue).max().orElseThrow();
    }

    /** By issue time, then by lead, then by variable. */
    Stream<Value> values() {
        return IntStream.range(firstIssue, issues.size())
                .boxed()
                .flatMap(issue -> hydrographs.stream()
                        .filter(hydrograph -> !Double.isNaN(hydrograph.value(issue)))
                        .map(hydrograph -> new Value(hydrograph, issue)));
    }

    List<Double> levels() {
        return hydrographs.get(0).quantileLevels();
    }

    /** What files call a quantile, as in {@code q0.05}. */
    static String quantile(double level) {
        return "q" + Decimals.exact(level);
    }
}
