package org.hydrobuild.evaluation.report.page;

import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.Unit;
import org.hydrobuild.evaluation.hindcast.PredictedSeries;
import org.hydrobuild.evaluation.observed.ObservedGauge;
import org.hydrobuild.evaluation.observed.Rain;
import org.hydrobuild.evaluation.observed.Steps;
import org.hydrobuild.series.TimeAxis;
import org.jspecify.annotations.Nullable;

/**
 * The description of a hydrograph. Times are seconds on the watershed's clock, counted as if it were UTC.
 *
 * @param times every time, where steps follow the calendar; otherwise the first two
 * @param oneAtATime whether the reader picks one of the predictions, or sees them all
 * @param shades for each prediction, its band; none if the model has no band
 * @param flagged for each prediction, the runs of steps that are outside the training range
 */
public record HydrographChart(
        long[] times,
        String label,
        boolean allowsLog,
        Chart.Line observed,
        List<Chart.Line> predictions,
        boolean oneAtATime,
        List<List<Steps>> flagged,
        List<Shade> shades,
        Chart.@Nullable Line rain,
        List<NamedPeriod> periods,
        List<Chart.Mark> levels,
        Chart.@Nullable Mark trainingHighest) {

    /** A named stretch of time. */
    record NamedPeriod(String label, long from, long to) {}

    /** The lowest and the highest quantile of each step, from {@link Chart#pack}. */
    record Shade(String label, String lower, String upper) {
        static Shade of(PredictedSeries series, Steps steps) {
            return new Shade(
                    series.band().title(),
                    Chart.pack(steps.stream().mapToDouble(series.band()::lower)),
                    Chart.pack(steps.stream().mapToDouble(series.band()::upper)));
        }
    }

    /** One model's series of a gauge, to be looked at one lead at a time. */
    public static HydrographChart ofLeads(List<PredictedSeries> leads, Steps steps, boolean namesLeads) {
        ObservedGauge gauge = leads.get(0).gauge();
        List<Chart.Line> lines =
                leads.stream().map(series -> line(series, steps, namesLeads)).toList();
        return of(gauge, steps, lines, leads);
    }

    /** One series with its band and flags, and other models' lines beside it. */
    public static HydrographChart beside(
            PredictedSeries series, Steps steps, boolean namesLead, List<Chart.Line> others) {
        List<Chart.Line> lines = Stream.concat(Stream.of(line(series, steps, namesLead)), others.stream())
                .toList();
        return of(series.gauge(), steps, lines, List.of(series));
    }

    private static Chart.Line line(PredictedSeries series, Steps steps, boolean namesLead) {
        return new Chart.Line(
                "Predicted" + (namesLead ? ", lead " + series.lead() : ""),
                "predicted",
                steps.stream().mapToDouble(series::predicted));
    }

    /** Several models' predictions of a gauge, all at once. */
    public static HydrographChart ofModels(ObservedGauge gauge, Steps steps, List<Chart.Line> models) {
        return of(gauge, steps, models, List.of());
    }

    /** As wide as the page. */
    public Chart wide(String id, String caption) {
        return Chart.of("hydrograph", id, "", caption, this);
    }

    /** Small, to stand beside others. */
    public Chart flood(String title, String caption) {
        return Chart.of("flood", "", title, caption, this);
    }

    /** @param leads the series behind the lines if they are one model's, else none */
    private static HydrographChart of(
            ObservedGauge gauge, Steps steps, List<Chart.Line> lines, List<PredictedSeries> leads) {
        TimeAxis axis = gauge.axis();
        Steps timed = axis.step().followsCalendar() ? steps : new Steps(steps.from(), steps.from() + 2);
        boolean oneModel = !leads.isEmpty();
        double highest = oneModel ? gauge.trainingHighest() : Double.NaN;
        return new HydrographChart(
                timed.stream().mapToLong(step -> seconds(axis, step)).toArray(),
                label(gauge),
                gauge.kind() == Kind.DISCHARGE,
                new Chart.Line("Observed", "observed", steps.stream().mapToDouble(gauge::observed)),
                lines,
                lines.size() == leads.size(),
                leads.stream().map(series -> flagged(series, steps)).toList(),
                leads.stream()
                        .filter(series -> series.band().exists())
                        .map(series -> Shade.of(series, steps))
                        .toList(),
                rain(gauge, steps),
                gauge.periods().stream()
                        .filter(period -> oneModel && gauge.steps(period).size() > 0)
                        .map(period -> new NamedPeriod(
                                period.toString(),
                                seconds(axis, gauge.steps(period).from()),
                                seconds(axis, gauge.steps(period).to())))
                        .toList(),
                gauge.warningLevels().stream()
                        .map(level -> new Chart.Mark(level.name(), level.at()))
                        .toList(),
                Double.isNaN(highest) ? null : new Chart.Mark("highest in training", highest));
    }

    private static Chart.@Nullable Line rain(ObservedGauge gauge, Steps steps) {
        Rain rain = gauge.rain();
        if (rain.gauges().isEmpty()) {
            return null;
        }
        String perStep = "/" + gauge.axis().step().toString().replaceFirst("^1(?=\\D)", "");
        String unit = rain.unit() + (rain.unit() instanceof Unit.Length ? perStep : "");
        return new Chart.Line(
                "Precipitation (" + unit + ")", "rain", steps.stream().mapToDouble(rain::mean));
    }

    /** Counted from the first of the steps. */
    private static List<Steps> flagged(PredictedSeries series, Steps steps) {
        return new Steps(0, steps.size()).runs(index -> series.isOutOfRange(steps.from() + index), 0);
    }

    public static String label(ObservedGauge gauge) {
        return gauge.variable() + " (" + gauge.unit() + ")";
    }

    public static long seconds(TimeAxis axis, int step) {
        return axis.time(step).toEpochSecond(ZoneOffset.UTC);
    }
}
