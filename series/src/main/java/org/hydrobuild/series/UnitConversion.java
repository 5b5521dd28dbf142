package org.hydrobuild.series;

import java.time.Duration;
import java.util.Arrays;
import org.hydrobuild.dsl.Area;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.Unit;
import org.jspecify.annotations.Nullable;

/** Converts between units, through the length of a step and the watershed's area where those are needed. */
public final class UnitConversion {
    private UnitConversion() {}

    /** The series in another unit. A length counts as a depth in one step, unless both units are lengths. */
    public static Series convert(Series series, Unit to, TimeAxis axis, @Nullable Area area) {
        Unit from = series.unit();
        if (from.equals(to)) {
            return series;
        }
        double[] values = series.toArray();
        Arrays.setAll(values, i -> convert(values[i], from, to, seconds(axis, i), area));
        return series.with(to, values);
    }

    /** One value in another unit, given the seconds that it covers. */
    public static double convert(double value, Unit from, Unit to, double seconds, @Nullable Area area) {
        if (from.equals(to)) {
            return value;
        }
        if (from instanceof Unit.Temperature source && to instanceof Unit.Temperature target) {
            return source.convert(value, target);
        }
        boolean volume = from instanceof Unit.VolumeRate;
        if (volume != (to instanceof Unit.VolumeRate) && area == null) {
            throw new HydroException(
                    "converting " + from + " to " + to + " needs an area; set `area` on the watershed");
        }
        double squareMetres = area == null ? 1 : area.squareKilometres() * 1e6;
        double factor = metresPerSecond(from, seconds, squareMetres) / metresPerSecond(to, seconds, squareMetres);
        if (Double.isNaN(factor)) {
            throw new HydroException(from + " cannot be converted to " + to);
        }
        return value * factor;
    }

    /** The length of one step. */
    public static double seconds(TimeAxis axis, int index) {
        return axis.step().followsCalendar()
                ? (double)
                        Duration.between(axis.time(index), axis.time(index + 1)).toSeconds()
                : axis.step().meanMinutes() * 60;
    }

    private static double metresPerSecond(Unit unit, double seconds, double squareMetres) {
        if (unit instanceof Unit.Length depth) {
            return depth.metres() / seconds;
        }
        if (unit instanceof Unit.DepthRate rate) {
            return rate.metresPerSecond();
        }
        return unit instanceof Unit.VolumeRate flow ? flow.cubicMetresPerSecond() / squareMetres : Double.NaN;
    }
}
