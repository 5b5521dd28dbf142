package org.hydrobuild.evaluation.observed;

import java.util.List;
import org.hydrobuild.dsl.Unit;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.Series;
import org.hydrobuild.series.UnitConversion;

/** The precipitation that a model reads, as a depth in each step. */
public record Rain(Basin basin, List<String> gauges) {
    /** The depth at one gauge; NaN in a gap. */
    double metres(String gauge, int step) {
        Series series = basin.series(gauge);
        return series.value(step) * metresPerUnit(series.unit(), step);
    }

    /** The mean over the gauges that have a value, in the unit of the first gauge. */
    public double mean(int step) {
        return meanMetres(step) / metresPerUnit(unit(), step);
    }

    public Unit unit() {
        return basin.series(gauges.get(0)).unit();
    }

    public double meanMetres(int step) {
        double sum = 0;
        int count = 0;
        for (String gauge : gauges) {
            double depth = metres(gauge, step);
            if (!Double.isNaN(depth)) {
                sum += depth;
                count++;
            }
        }
        return sum / count;
    }

    private double metresPerUnit(Unit unit, int step) {
        return unit instanceof Unit.DepthRate rate
                ? rate.metresPerSecond() * UnitConversion.seconds(basin.axis(), step)
                : ((Unit.Length) unit).metres();
    }
}
