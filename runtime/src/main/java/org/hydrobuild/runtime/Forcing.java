package org.hydrobuild.runtime;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.Internal;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Unit;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.Series;
import org.hydrobuild.series.TimeAxis;

/**
 * The series that a model predicts from, on one time axis. Each time starts the interval that its value describes,
 * and NaN marks a gap. Immutable.
 *
 * <pre>{@code
 * Forcing forcing = Forcing.starting(LocalDate.of(2024, 1, 1), Span.days(1))
 *         .with("rain", "mm", rain)
 *         .with("tmax", "degF", tmax);
 * }</pre>
 */
public final class Forcing {
    private final Basin basin;

    /** The series that came as bare arrays, which no reader has screened. */
    private final Set<String> unscreened;

    private Forcing(Basin basin, Set<String> unscreened) {
        this.basin = basin;
        this.unscreened = unscreened;
    }

    /** A forcing with no series yet, whose first values will be those of {@code start}. */
    public static Forcing starting(LocalDateTime start, Span step) {
        return of(new Basin("forcing", new TimeAxis(start, step, 0), Map.of()));
    }

    public static Forcing starting(LocalDate start, Span step) {
        return starting(start.atStartOfDay(), step);
    }

    /** The series of a basin, as a reader gave them. */
    @Internal
    public static Forcing of(Basin basin) {
        return new Forcing(basin, Set.of());
    }

    /** This forcing with one more series, as long as the others. The values are copied. */
    public Forcing with(String name, Unit unit, double... values) {
        if (basin.variables().containsKey(name)) {
            throw new HydroException("the forcing has \"" + name + "\" already; give each variable once");
        }
        Map<String, Series> variables = new LinkedHashMap<>(basin.variables());
        variables.put(name, new Series(Kind.OTHER, unit, values));
        Set<String> names = new HashSet<>(unscreened);
        names.add(name);
        TimeAxis axis = variables.size() == 1 ? new TimeAxis(axis().start(), axis().step(), values.length) : axis();
        return new Forcing(new Basin(basin.id(), axis, variables, basin.attributes()), names);
    }

    /** As {@link #with(String, Unit, double...)}, with the unit as a definition writes it. */
    public Forcing with(String name, String unit, double... values) {
        return with(name, Unit.parse(unit), values);
    }

    /** This forcing with a number that describes the basin, for a model that was trained on many. */
    public Forcing withAttribute(String name, double value) {
        Map<String, Double> attributes = new LinkedHashMap<>(basin.attributes());
        attributes.put(name, value);
        return new Forcing(new Basin(basin.id(), axis(), basin.variables(), attributes), unscreened);
    }

    /** This forcing as that of a named basin, whose attributes and calibration a model of many basins then takes. */
    public Forcing inBasin(String id) {
        return new Forcing(new Basin(id, axis(), basin.variables(), basin.attributes()), unscreened);
    }

    /** Adds a basin's attributes, unless this forcing shows by one of its own that it is of another basin. */
    Forcing orAttributes(Map<String, Double> known) {
        Forcing whole = this;
        for (Map.Entry<String, Double> attribute : known.entrySet()) {
            if (!basin.attributes()
                    .getOrDefault(attribute.getKey(), attribute.getValue())
                    .equals(attribute.getValue())) {
                return this;
            }
            whole = whole.withAttribute(attribute.getKey(), attribute.getValue());
        }
        return whole;
    }

    public TimeAxis axis() {
        return basin.axis();
    }

    Basin basin() {
        return basin;
    }

    boolean isScreened(String name) {
        return !unscreened.contains(name);
    }
}
