package org.hydrobuild.cli.forecast;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydrobuild.model.TrainedModel;
import org.hydrobuild.runtime.Estimate;
import org.hydrobuild.runtime.Hydrograph;
import org.hydrobuild.series.TimeAxis;
import org.hydrobuild.series.sample.Run;
import org.hydrobuild.text.Decimals;
import org.hydrobuild.text.Phrases;

/** Predictions from new files, ready to be written. */
public final class Bulletin {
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

    final TrainedModel model;
    final String basin;
    final WorldClock clock;
    final List<Hydrograph> hydrographs;
    final TimeAxis issues;

    /** Whether it holds a series of issue times, and not just one forecast. */
    final boolean series;

    private final int firstIssue;
    private final List<String> warnings;

    Bulletin(
            TrainedModel model,
            String basin,
            WorldClock clock,
            List<Hydrograph> hydrographs,
            TimeAxis issues,
            int firstIssue,
            boolean series,
            List<String> warnings) {
        this.model = model;
        this.basin = basin;
        this.clock = clock;
        this.hydrographs = hydrographs;
        this.issues = issues;
        this.firstIssue = firstIssue;
        this.series = series;
        this.warnings = new ArrayList<>(warnings);
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    /** What it holds, in a few words. */
    public String summary() {
        return Phrases.count(values().count(), "value") + " issued at "
                + new Run(firstIssue, lastIssue()).format(issues);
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
