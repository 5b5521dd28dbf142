package org.hydrobuild.model.head;

import org.hydrobuild.series.Basin;
import org.hydrobuild.series.sample.Output;
import org.hydrobuild.series.sample.Scaler;

/**
 * The way from what a head gives for one output to the target's unit.
 *
 * @param floor the least that the target can be
 */
public record TargetScale(Output output, Scaler scaler, double floor) {
    /** Unscales, adds what a change or a residual is taken from, and floors. NaN if it overflows. */
    public double level(float scaled, Basin basin, int issue) {
        double level = output.channel().base(basin, issue + output.lead()) + scaler.restore(scaled);
        return Double.isFinite(level) ? Math.max(floor, level) : Double.NaN;
    }

    /** The derivative of the level, above the floor. */
    public double slope(float scaled) {
        return scaler.spread() * (scaler.logShift() > 0 ? scaler.restore(scaled) + scaler.logShift() : 1);
    }
}
