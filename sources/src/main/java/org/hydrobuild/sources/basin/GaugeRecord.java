package org.hydrobuild.sources.basin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.Area;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.Source;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Unit;
import org.hydrobuild.dsl.Variable;
import org.hydrobuild.dsl.Variable.Aggregate;
import org.hydrobuild.series.Conventions;
import org.hydrobuild.series.Resampling;
import org.hydrobuild.series.Series;
import org.hydrobuild.series.TimeAxis;
import org.hydrobuild.series.UnitConversion;
import org.hydrobuild.sources.basin.SeriesChoice.Part;
import org.hydrobuild.sources.fetch.SourceFile;
import org.hydrobuild.sources.table.FileSeries;
import org.hydrobuild.sources.table.Query;
import org.hydrobuild.sources.text.Numbers;
import org.hydrobuild.sources.text.Quote;
import org.hydrobuild.sources.time.Intervals;
import org.hydrobuild.sources.time.ModelClock;
import org.hydrobuild.sources.time.OverlapCheck;
import org.hydrobuild.sources.time.Readings;
import org.hydrobuild.sources.time.RunningTotal;
import org.hydrobuild.sources.time.Timeline;
import org.hydrobuild.sources.time.Timestamps;
import org.jspecify.annotations.Nullable;

/** A variable that is read from a source, on its way from the files' rows to the model's steps. */
public final class GaugeRecord {
    private static final long STRAY = 20 * 365 * Timestamps.DAY;

    /** A file of so many rows, all evenly spaced, was read at that step. */
    private static final int TELLING_ROWS = 8;

    /** The metres that a weighed bucket may lose without having been emptied. */
    private static final double EVAPORATED = 0.001;

    private final Query query;
    private final Variable variable;
    private final Span model;
    private final SourceFile file;
    private final Unit fileUnit;
    private final boolean total;
    private final Aggregate aggregate;
    public final Timeline timeline;
    public final Intervals intervals;
    public final Conventions.Column column;

    /** Whether its rows look like a running total, though each is taken for its own amount. */
    final boolean seemsCumulative;

    /** What was found and done, for the inspection. */
    final List<String> notes = new ArrayList<>();

    public GaugeRecord(Query query, List<Part> parts, ModelClock clock, Span model) {
        this.query = query;
        this.model = model;
        variable = query.variable();
        FileSeries series = parts.get(0).series();
        file = parts.get(0).file();
        fileUnit = query.fileUnit();
        boolean cumulative = variable.cumulative() != null;
        total = variable.aggregate() == Aggregate.SUM
                || cumulative
                || (fileUnit instanceof Unit.Length && variable.kind() != Kind.STAGE && variable.kind() != Kind.OTHER);

        aggregate = Objects.requireNonNullElse(variable.aggregate(), total ? Aggregate.SUM : Aggregate.MEAN);
        Screening screening = new Screening(query);
        parts.forEach(part -> screening.apply(part.series(), part.readings()));
        List<Readings> readings = SeriesChoice.readings(parts);
        readings.forEach(ClockCheck::checkZone);
        timeline = new Timeline(readings, clock, query.name());
        boolean datesOnly = readings.stream().allMatch(part -> part.stamps.datesOnly);
        boolean water = variable.kind() == Kind.PRECIPITATION || variable.kind() == Kind.EVAPORATION;
        boolean ending = ClockCheck.ending(parts, total || water);
        Source source = file.settings();
        Span covers = source.step() != null ? null : agreed(parts, part -> part.readings().covers);
        Span own = covers != null ? covers : agreed(parts, part -> part.series().step);
        Span known = source.step() != null ? source.step() : own == null && source.start() != null ? query.step() : own;
        boolean sinceLast = known == null
                && ending
                && (cumulative || readings.stream().allMatch(part -> part.sinceLast))
                && isUneven();
        Intervals spaced = new Intervals(timeline.seconds, known, spacings(readings), model, ending, datesOnly);
        seemsCumulative = water && !cumulative && RunningTotal.isLikely(timeline.values);
        if (cumulative) {
            double noise = fileUnit instanceof Unit.Length depth ? EVAPORATED / depth.metres() : 0;
            notes.add(new RunningTotal(timeline)
                    .takeDifferences(noise, i -> sinceLast || spaced.starts[i] <= spaced.ends[i - 1]));
        }
        intervals = sinceLast ? sinceLast(spaced) : spaced;

        OverlapCheck overlaps = new OverlapCheck(timeline, file);
        if (covers != null) {
            overlaps.refuseOverlaps(covers);
        }
        if (total && source.step() != null) {
            overlaps.refuseMovingTotals(source.step());
        }
        if (total && parts.size() > 1 && !intervals.movedToDays) {
            overlaps.refuseInterleavedTotals(ending);
        }
        if (known == null && !sinceLast) {
            overlaps.refuseCalendarRuns(intervals);
        }

        String stated = checkUnits(parts);
        column = new Conventions.Column(
                file.format, series.nameInFile, stated, intervals.step, ending ? Source.Stamp.END : Source.Stamp.START);
        notes.add(
                0,
                "from " + Quote.of(series.name()) + " of source \"" + variable.source() + "\": "
                        + timeline.seconds.length + " rows, every " + intervals.step + "; a time "
                        + (ending ? "ends" : "starts") + " its interval"
                        + (stated == null ? "" : "; the file states " + Quote.of(stated)));
        if (timeline.sorted) {
            notes.add("rows were out of order and have been sorted");
        }
        if (timeline.merged > 0) {
            notes.add(timeline.merged + " repeated rows merged");
        }
        notes.addAll(screening.notes(file));
        checkSpacing();
    }

    private boolean isUneven() {
        long[] times = timeline.seconds;
        return IntStream.range(2, times.length).anyMatch(i -> times[i] - times[i - 1] != times[1] - times[0]);
    }

    /** For values that each cover the time since the one before. When the first began is not known. */
    private Intervals sinceLast(Intervals usual) {
        Intervals reaching = usual.step.meanMinutes() <= model.meanMinutes() || Boolean.TRUE.equals(variable.spread())
                ? usual
                : new Intervals(timeline.seconds, model, Set.of(), model, true, false);
        // A dry spell can be shared among steps however long it is.
        reaching.reachBack(model, i -> !total || timeline.values[i] != 0);
        timeline.values[0] = Double.NaN;
        return reaching;
    }

    /** The step that all files state. If they differ, the spacing of the rows has to tell where it changes. */
    private static @Nullable Span agreed(List<Part> parts, Function<Part, @Nullable Span> stated) {
        Span first = stated.apply(parts.get(0));
        return parts.stream().allMatch(part -> Objects.equals(stated.apply(part), first)) ? first : null;
    }

    /** The spacings that whole files keep. */
    private static Set<Long> spacings(List<Readings> files) {
        return files.stream()
                .map(one -> one.spacing(0, Math.max(TELLING_ROWS, one.values.length)))
                .filter(spacing -> spacing > 0 && spacing < 28 * Timestamps.DAY)
                .collect(Collectors.toSet());
    }

    /** Returns what the last file states. Whether a depth is a rate depends on the step, so each step is checked. */
    private @Nullable String checkUnits(List<Part> parts) {
        Map<Readings, Set<Span>> steps = new HashMap<>();
        for (int i = 0; intervals.steps.size() > 1 && i < intervals.starts.length; i++) {
            long length = intervals.ends[i] - intervals.starts[i];
            if (intervals.steps.contains(length)) {
                steps.computeIfAbsent(timeline.origin(i).part(), key -> new LinkedHashSet<>())
                        .add(Intervals.span(length));
            }
        }
        String stated = null;
        for (Part part : parts) {
            for (Span step : steps.getOrDefault(part.readings(), Set.of(intervals.step))) {
                stated = UnitCheck.check(query, part, step);
            }
        }
        UnitCheck.checkOneFactor(query, parts, intervals.step);
        return stated;
    }

    private boolean isCoarser() {
        return intervals.step.meanMinutes() > model.meanMinutes();
    }

    private void checkSpacing() {
        boolean spread = Boolean.TRUE.equals(variable.spread());
        if (isCoarser() && !spread) {
            throw timeline.error(
                    0,
                    "\"" + query.name() + "\" has a value every " + intervals.step + ", but the model's step is "
                            + model,
                    "Lengthen the watershed's `step`, or set " + query.key("spread")
                            + " to true to spread each value evenly. If a row covers just " + model
                            + " and the rest are gaps, set " + file.key("step") + " to " + model);
        }
        if (!intervals.coarser.isEmpty() && !spread) {
            timeline.warn(
                    intervals.coarser.nextSetBit(0),
                    "from here, " + intervals.coarser.cardinality() + " values of \"" + query.name()
                            + "\" are further apart than the model's step and were left out; set " + query.key("spread")
                            + " to spread them, or " + file.key("step") + " if rows are missing between them");
            intervals.coarser.stream().forEach(i -> timeline.values[i] = Double.NaN);
        }
        if (intervals.movedToDays) {
            file.warn("rows come once a day at changing times; each is counted in its day, or from 22:00 in the next");
        }
        long[] times = timeline.seconds;
        for (int i = 1; i < times.length; i++) {
            if (intervals.starts[i] < intervals.ends[i - 1]) {
                throw timeline.error(
                        i,
                        Timestamps.show(times[i]) + " falls in the same step of " + intervals.step
                                + " as the row before",
                        "Remove one, or set " + file.key("step"));
            }
            if (times[i] - times[i - 1] > STRAY) {
                timeline.warn(
                        i < times.length / 2 ? i - 1 : i,
                        "no rows lie between " + Timestamps.show(times[i - 1]) + " and " + Timestamps.show(times[i])
                                + "; check the year");
            }
        }
    }

    /** Whether each row covers one step of the model, or the day of a model that is coarser still. */
    private boolean keepsRowsWhole() {
        long own = Intervals.seconds(intervals.step);
        return !intervals.step.followsCalendar() && (own == Intervals.seconds(model) || own == Timestamps.DAY);
    }

    /** Moves rows that straddle the steps of an axis through {@code origin} into the step in which they start. */
    void align(long origin) {
        long phase = keepsRowsWhole() && !isCoarser() ? intervals.phase(Intervals.seconds(intervals.step), origin) : 0;
        long whole = model.meanMinutes() > 1440 ? Timestamps.DAY : Intervals.seconds(model);
        if (phase != 0) {
            intervals.shift(-phase);
        } else if (intervals.steps.size() > 1 && intervals.steps.contains(whole)) {
            phase = intervals.alignWhole(whole, origin);
        }
        if (phase != 0) {
            file.warn("rows start " + Numbers.rounded(phase / 3600.0)
                    + " h after the model's steps; each is counted in the step in which it starts");
        }
    }

    UnfilledSeries unfilled(TimeAxis axis, @Nullable Area area) {
        int first = axis.indexOf(Timestamps.time(intervals.starts[0]));
        int last = axis.indexOf(Timestamps.time(intervals.end() - 1));
        return new UnfilledSeries(onto(axis, area), first, last, partial(axis, area));
    }

    private double[] resampled(TimeAxis axis, Aggregate by, double coverage, double[] values) {
        return new Resampling(by, coverage).onto(axis, intervals.starts, intervals.ends, values);
    }

    /** Each step with zero for the rows that it lacks, if it is so filled: one lost hour must not dry a day. */
    public @Nullable Series partial(TimeAxis axis, @Nullable Area area) {

        if (variable.fill() == null || !variable.fill().zero() || aggregate == Aggregate.MIN) {
            return null;
        }
        double[] values = resampled(axis, aggregate, 0, timeline.values);
        if (aggregate == Aggregate.MEAN) {
            double[] lengths = new double[timeline.values.length];
            Arrays.setAll(
                    lengths,
                    i -> Double.isNaN(timeline.values[i]) ? 0 : (double) (intervals.ends[i] - intervals.starts[i]));
            double[] covered = resampled(axis, Aggregate.SUM, 0, lengths);
            Arrays.setAll(values, step -> values[step] * covered[step] / UnitConversion.seconds(axis, step));
        }
        return UnitConversion.convert(new Series(variable.kind(), fileUnit, values), variable.unit(), axis, area);
    }

    public Series onto(TimeAxis axis, @Nullable Area area) {

        double coverage = Objects.requireNonNullElse(variable.coverage(), aggregate == Aggregate.SUM ? 1 : 0.75);
        double[] values = resampled(axis, aggregate, coverage, timeline.values);
        BitSet spread = new BitSet();
        if (Boolean.TRUE.equals(variable.spread())) {
            for (int i = 0; i < intervals.starts.length; i++) {
                if ((isCoarser() || intervals.coarser.get(i)) && !Double.isNaN(timeline.values[i])) {
                    spread.set(
                            axis.indexOf(Timestamps.time(intervals.starts[i])),
                            axis.indexOf(Timestamps.time(intervals.ends[i] - 1)) + 1);
                }
            }
        }
        if (intervals.step.meanMinutes() < model.meanMinutes()) {
            notes.add("each step is the " + aggregate + " of its rows, if they cover " + Numbers.rounded(coverage * 100)
                    + " % of it");
        }
        if (!fileUnit.equals(variable.unit())) {
            notes.add("converted from " + fileUnit);
        }
        if (Arrays.stream(values).allMatch(Double::isNaN)) {
            file.warn("\"" + query.name() + "\" has no value in any step"
                    + (Arrays.stream(timeline.values).allMatch(Double::isNaN)
                            ? ""
                            : ", because its rows cover too little of each; see " + query.key("coverage")));
        }
        return UnitConversion.convert(
                new Series(variable.kind(), fileUnit, values, spread, new BitSet()), variable.unit(), axis, area);
    }
}
