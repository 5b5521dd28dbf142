package org.hydrobuild.sources;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Unit;
import org.hydrobuild.sources.basin.SeriesChoice.Part;
import org.hydrobuild.sources.basin.UnitCheck;
import org.hydrobuild.sources.table.FileSeries;
import org.hydrobuild.sources.text.ColumnNames;
import org.hydrobuild.sources.text.Numbers;
import org.hydrobuild.sources.text.Sentinels;
import org.hydrobuild.sources.text.StatedUnit;
import org.hydrobuild.sources.time.RunningTotal;
import org.hydrobuild.sources.time.Timeline;
import org.hydrobuild.sources.time.Timestamps;
import org.jspecify.annotations.Nullable;

/** A series that a {@link SourceSurvey} found: how a variable names it, and what the file says of it. */
public final class OfferedSeries {
    private static final int FEWEST_VALUES = 60;

    /** A sunny day has more, in W/m2 and in J/cm2. */
    private static final double LEAST_SUNSHINE = 150;

    private final List<String> names;
    private final int number;
    private final String column;
    private final Map<String, String> where;
    private final List<String> labels = new ArrayList<>();
    private final Map<Kind, String> units = new EnumMap<>(Kind.class);
    private final DoubleSummaryStatistics values = new DoubleSummaryStatistics();
    private final Set<Long> weeks = new HashSet<>();
    private long rises;
    private long falls;

    /** How often it turns from rising to falling or back, and how often it rises from zero. */
    private long turns;

    private long starts;
    private double changes;
    private boolean runningTotal;
    private @Nullable String legend;
    private @Nullable String quantity;
    private @Nullable Span step;

    @Nullable
    HydroException fault;

    /** The unit to declare, and the factor that brings the file's numbers to it. */
    public record Conversion(Unit unit, double factor) {}

    OfferedSeries(FileSeries series, String column, Map<String, String> where) {
        names = series.names;
        number = series.number;
        this.column = column;
        this.where = where;
    }

    void describe(Part first, Timeline rows, Span spacing) {
        step = spacing;
        first.readings().labels.forEach((key, value) -> {
            if (key.matches("param.*|variable|measure|element")) {
                labels.add(value);
            }
        });
        for (Kind kind : Kind.values()) {
            String unit = UnitCheck.stated(first, kind);
            if (unit != null) {
                units.put(kind, unit);
            }
        }
        legend = first.series().preamble.legendOf(first.series().allNames()).orElse(null);
        quantity = first.series().obvious ? first.series().preamble.quantity().orElse(null) : null;
        runningTotal = RunningTotal.isLikely(rows.values);
        double last = Double.NaN;
        double lastChange = 0;
        for (int i = 0; i < rows.values.length; i++) {
            double value = rows.values[i];
            if (!Double.isNaN(value) && !Sentinels.isHuge(value) && !Sentinels.isNegative(value)) {
                values.accept(value);
                rises += value > last ? 1 : 0;
                falls += value < last ? 1 : 0;
                turns += (value - last) * lastChange < 0 ? 1 : 0;
                starts += last == 0 && value > 0 ? 1 : 0;
                if (value > last || value < last) {
                    lastChange = value - last;
                    changes += Math.abs(lastChange);
                }
                last = value;
                weeks.add(Math.floorDiv(rows.seconds[i], 7 * Timestamps.DAY));
            }
        }
    }

    /** What the file calls it, the chief name first; empty if it has no name. */
    public List<String> names() {
        return names;
    }

    /** The number of its column, or 0 in a format that has none. */
    public int number() {
        return number;
    }

    /** What its labels say that it measures. */
    public List<String> parameters() {
        return labels;
    }

    /** A variable's {@code column}. */
    public String column() {
        return column;
    }

    /** A variable's {@code where}. */
    public Map<String, String> where() {
        return where;
    }

    public boolean isReadable() {
        return fault == null;
    }

    /**
     * The spacing of its rows.
     *
     * @throws HydroException with the reason, if the series cannot be read
     */
    public Span step() {
        if (fault != null) {
            throw fault;
        }
        return Objects.requireNonNull(step);
    }

    /** Whether it has two different values. */
    public boolean varies() {
        return values.getMin() < values.getMax();
    }

    /** Whether it looks like a running total, even one that is reset. */
    public boolean accumulates() {
        return runningTotal || rises > 10 * (falls + 1);
    }

    /** What the file's legend says of it or, if it is the only series, what the file says that it measures. */
    public Optional<String> description() {
        return Optional.ofNullable(legend != null ? legend : quantity);
    }

    /** Whether it never comes near zero, as air pressure does not and rain does. */
    public boolean staysHigh() {
        return values.getMin() > values.getMax() / 2;
    }

    /**
     * Whether it moves as sunshine does and no river: up from zero once a day or, in daily rows, as far and as often up
     * as down, within narrow bounds.
     */
    public boolean followsTheSun() {
        if (step == null || values.getCount() < FEWEST_VALUES) {
            return false;
        }
        double count = (double) values.getCount();
        if (step.meanMinutes() < 1440) {
            return Math.abs((double) starts / (count * step.meanMinutes() / 1440) - 1) < 0.2;
        }
        return (double) turns > 0.55 * count
                && Math.abs((double) (rises - falls)) < 0.1 * count
                && changes > 0.15 * values.getSum()
                && values.getMin() < values.getMax() / 5
                && values.getMax() < 4 * values.getAverage()
                && values.getMax() > LEAST_SUNSHINE;
    }

    /** Its least and greatest value, as in "0 to 84.2". */
    public String range() {
        return values.getCount() == 0
                ? "no values"
                : Numbers.rounded(values.getMin()) + " to " + Numbers.rounded(values.getMax());
    }

    /** In how many weeks both series have a value. */
    public long weeksSharedWith(OfferedSeries other) {
        return weeks.stream().filter(other.weeks::contains).count();
    }

    /** The unit that the file states, as it is spelt there, if the series is of this kind. */
    public Optional<String> statedUnit(Kind kind) {
        return Optional.ofNullable(units.get(kind));
    }

    /** Whether a text is a unit that files are known to use. */
    public static boolean isUnit(String text) {
        return StatedUnit.parse(text) != null;
    }

    /** Whether a text is a unit of pressure, radiation or the like. */
    public static boolean isForeignUnit(String text) {
        return StatedUnit.isForeign(text);
    }

    /** How to declare the series if its numbers are in this unit; nothing if no variable of the kind can be in it. */
    public Optional<Conversion> conversionFrom(String unit, Kind kind) {
        if (kind == Kind.OTHER) {
            return Optional.of(new Conversion(Unit.parse(unit), 1));
        }
        StatedUnit stated = StatedUnit.parse(unit);
        if (stated == null) {
            return Optional.empty();
        }
        // Runoff as a depth in each row is a rate, unless the rows differ in length.
        boolean runoff = kind == Kind.DISCHARGE
                && stated.dimension() == StatedUnit.Dimension.LENGTH
                && !step().followsCalendar();
        double seconds = step().meanMinutes() * 60;
        // Likewise mm/month is the depth in a monthly row, and not a fixed multiple of mm/d.
        boolean monthly = stated.dimension() == StatedUnit.Dimension.DEPTH_RATE
                && step().followsCalendar()
                && ColumnNames.plain(unit).contains("mo");
        StatedUnit own = runoff
                ? new StatedUnit(StatedUnit.Dimension.DEPTH_RATE, stated.size() / seconds)
                : monthly ? new StatedUnit(StatedUnit.Dimension.LENGTH, stated.size() * seconds) : stated;
        List<Conversion> conversions = new ArrayList<>();
        for (Unit known : Unit.known()) {
            StatedUnit size = Objects.requireNonNull(StatedUnit.parse(known.toString()));
            if (kind.allows(known) && size.dimension() == own.dimension()) {
                conversions.add(new Conversion(
                        known, Double.parseDouble(String.format(Locale.ROOT, "%.11e", own.size() / size.size()))));
            }
        }
        return conversions.stream()
                .min(Comparator.comparing((Conversion conversion) -> conversion.factor() != 1)
                        .thenComparing(conversion -> Math.log10(conversion.factor()) % 1 != 0));
    }
}
