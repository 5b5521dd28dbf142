package org.hydrobuild.physics;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;

/**
 * Xinanjiang (Zhao 1992). Three layers of tension water evaporate in turn; runoff arises where they are full, and free
 * water splits it into surface flow, interflow and groundwater. The last two pass a linear reservoir each, and the sum
 * passes a Nash unit hydrograph of three reservoirs and a lag.
 *
 * <p>Tension and free water are depths over the pervious part of the basin.
 */
final class Xinanjiang implements RunoffModel {
    /** Below this net rain, the share of the basin that yields runoff is a ratio of rounding errors. */
    private static final double TRACE = 1e-6;

    private static final double MOST_DAILY_DRAINAGE = 0.99;

    private final double k;
    private final double um;
    private final double lm;
    private final double dm;
    private final double c;
    private final double b;
    private final double im;
    private final double sm;
    private final double ex;
    private final double ki;
    private final double kg;
    private final LinearReservoir interflow;
    private final LinearReservoir groundwater;
    private final LinearReservoir[] channel = new LinearReservoir[3];
    private final UnitHydrograph lag;
    private double upper;
    private double lower;
    private double deep;
    private double free;
    private double lost;

    Xinanjiang(ToDoubleFunction<String> parameter, int stepsPerDay) {
        k = parameter.applyAsDouble("k");
        um = parameter.applyAsDouble("um");
        lm = parameter.applyAsDouble("lm");
        dm = parameter.applyAsDouble("dm");
        c = parameter.applyAsDouble("c");
        b = parameter.applyAsDouble("b");
        im = parameter.applyAsDouble("im");
        sm = parameter.applyAsDouble("sm");
        ex = parameter.applyAsDouble("ex");
        double daily = parameter.applyAsDouble("ki") + parameter.applyAsDouble("kg");
        double drained = 1 - StrictMath.pow(1 - Math.min(daily, MOST_DAILY_DRAINAGE), 1.0 / stepsPerDay);
        ki = drained * parameter.applyAsDouble("ki") / daily;
        kg = drained - ki;
        interflow = new LinearReservoir(parameter.applyAsDouble("ti") * stepsPerDay);
        groundwater = new LinearReservoir(parameter.applyAsDouble("tg") * stepsPerDay);
        Arrays.setAll(channel, unused -> new LinearReservoir(parameter.applyAsDouble("ts") * stepsPerDay));
        lag = UnitHydrograph.delay(parameter.applyAsDouble("lag") * stepsPerDay);
        upper = um / 2;
        lower = lm / 2;
        deep = dm / 2;
    }

    @Override
    public double step(double precipitation, double demand) {
        double net = precipitation - k * demand;
        lost += Math.min(precipitation, k * demand);
        double surface = 0;
        if (net > 0) {
            double runoff = net < TRACE ? 0 : overflow(net, upper + lower + deep, um + lm + dm, b);
            runoff += wet(net - runoff);
            if (runoff > 0 && net >= TRACE) {
                double yielding = runoff / net;
                surface = yielding * overflow(net, free / yielding, sm, ex);
            }
            free = Math.max(0, free + runoff - surface);
        } else {
            lost += (1 - im) * evaporate(-net);
        }
        double flow = im * Math.max(0, net)
                + (1 - im) * (surface + interflow.route(ki * free) + groundwater.route(kg * free));
        free = free < 1e-200 ? 0 : free * (1 - ki - kg);
        for (LinearReservoir reach : channel) {
            flow = reach.route(flow);
        }
        return lag.route(flow);
    }

    /**
     * What spills when water falls on a store whose capacity varies from point to point: the share of the area that
     * holds at most x is 1 - (1 - x / greatest)^exponent.
     */
    static double overflow(double water, double content, double capacity, double exponent) {
        double room = capacity - content;
        double unfilled =
                StrictMath.pow(Math.max(0, room / capacity), 1 / (1 + exponent)) - water / (capacity * (1 + exponent));
        return Math.max(0, water - room + (unfilled > 0 ? capacity * StrictMath.pow(unfilled, 1 + exponent) : 0));
    }

    /** Fills the layers from the top, and gives what none has room for. */
    private double wet(double water) {
        double toUpper = Math.min(water, um - upper);
        double toLower = Math.min(water - toUpper, lm - lower);
        double toDeep = Math.min(water - toUpper - toLower, dm - deep);
        upper += toUpper;
        lower += toLower;
        deep += toDeep;
        return water - toUpper - toLower - toDeep;
    }

    /** The upper layer yields freely, the lower by how full it is, and the deep makes that up to the share c. */
    private double evaporate(double demand) {
        double fromUpper = Math.min(demand, upper);
        double rest = demand - fromUpper;
        double fromLower = Math.min(lower, rest * Math.max(c, lower / lm));
        double fromDeep = Math.min(deep, Math.max(0, c * rest - fromLower));
        upper -= fromUpper;
        lower -= fromLower;
        deep -= fromDeep;
        return fromUpper + fromLower + fromDeep;
    }

    @Override
    public double held() {
        return (1 - im) * (upper + lower + deep + free + interflow.held() + groundwater.held())
                + Arrays.stream(channel).mapToDouble(LinearReservoir::held).sum()
                + lag.held();
    }

    @Override
    public double lost() {
        return lost;
    }
}
