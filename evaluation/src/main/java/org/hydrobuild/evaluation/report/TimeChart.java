package org.hydrobuild.evaluation.report;

import java.time.ZoneOffset;
import java.util.List;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.Unit;
import org.hydrobuild.evaluation.cut.Gauge;
import org.hydrobuild.evaluation.cut.Rain;
import org.hydrobuild.evaluation.cut.Steps;
import org.hydrobuild.evaluation.cut.Track;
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
record TimeChart(
        long[] times,
        String label,
        boolean allowsLog,
        Chart.Line observed,
        List<Chart.Line> predictions,
        boolean oneAtATime,
        List<List<Steps>> flagged,
        List<Shade> shades,
        Chart.@Nullable Line rain,
        List<Band> periods,
        List<Chart.Mark> levels,
        Chart.@Nullable Mark trainingHighest) {

    /** A named stretch of time. */
    record Band(String label, long from, long to) {}

    /** The lowest and the highest quantile of each step, from {@link Chart#pack}. */
    record Shade(String label, String lower, String upper) {
        static Shade of(Track track, Steps steps) {
            return new Shade(
                    track.band().title(),
                    Chart.pack(steps.stream().mapToDouble(track.band()::lower)),
                    Chart.pack(steps.stream().mapToDouble(track.band()::upper)));
        }
    }

    /** One model's tracks of a gauge, to be looked at one lead at a time. */
    static TimeChart ofLeads(List<Track> leads, Steps steps, boolean namesLeads) {
        Gauge gauge = leads.get(0).gauge();
        List<Chart.Line> lines = leads.stream()
                .map(track -> new Chart.Line(
                        "Predicted" + (namesLeads ? ", lead " + track.lead() : ""),
                        "predicted",
                        steps.stream().mapToDouble(track::predicted)))
                .toList();
        double highest = gauge.trainingHighest();
        return of(
                gauge,
                steps,
                lines,
                leads.stream().map(track -> flagged(track, steps)).toList(),
                leads.stream()
                        .filter(track -> track.band().exists())
                        .map(track -> Shade.of(track, steps))
                        .toList(),
                Double.isNaN(highest) ? null : new Chart.Mark("highest in training", highest));
    }

    /** Several models' predictions of a gauge, all at once. */
    static TimeChart ofModels(Gauge gauge, Steps steps, List<Chart.Line> models) {
        return of(gauge, steps, models, List.of(), List.of(), null);
    }

    private static TimeChart of(
            Gauge gauge,
            Steps steps,
            List<Chart.Line> lines,
            List<List<Steps>> flagged,
            List<Shade> shades,
            Chart.@Nullable Mark highest) {
        TimeAxis axis = gauge.axis();
        Steps timed = axis.step().followsCalendar() ? steps : new Steps(steps.from(), steps.from() + 2);
        boolean oneModel = !flagged.isEmpty();
        return new TimeChart(
                timed.stream().mapToLong(step -> seconds(axis, step)).toArray(),
                label(gauge),
                gauge.kind() == Kind.DISCHARGE,
                new Chart.Line("Observed", "observed", steps.stream().mapToDouble(gauge::observed)),
                lines,
                oneModel,
                flagged,
                shades,
                rain(gauge, steps),
                gauge.periods().stream()
                        .filter(period -> oneModel && gauge.steps(period).size() > 0)
                        .map(period -> new Band(
                                period.toString(),
                                seconds(axis, gauge.steps(period).from()),
                                seconds(axis, gauge.steps(period).to())))
                        .toList(),
                gauge.warningLevels().stream()
                        .map(level -> new Chart.Mark(level.name(), level.at()))
                        .toList(),
                highest);
    }

    private static Chart.@Nullable Line rain(Gauge gauge, Steps steps) {
        Rain rain = gauge.rain();
        if (rain.gauges().isEmpty()) {
            return null;
        }
        String perStep = "/" + gauge.axis().step().toString().replaceFirst("^1(?=\\D)", "");
        String unit = rain.unit() + (rain.unit() instanceof Unit.Length ? perStep : "");
        return new Chart.Line(
                "Precipitation (" + unit + ")", "rain", steps.stream().mapToDouble(rain::mean));
    }

    private static List<Steps> flagged(Track track, Steps steps) {
        List<Steps> runs = steps.runs(track::isOutOfRange, 0);
        return runs.stream()
                .map(run -> new Steps(run.from() - steps.from(), run.to() - steps.from()))
                .toList();
    }

    static String label(Gauge gauge) {
        return gauge.variable() + " (" + gauge.unit() + ")";
    }

    static long seconds(TimeAxis axis, int step) {
        return axis.time(step).toEpochSecond(ZoneOffset.UTC);
    }
}
