package org.hydrobuild.physics;

import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/**
 * GR4J (Perrin, Michel and Andréassian 2003), and at an hourly step GR4H (Mathevet 2005), which percolates more slowly
 * and has blunter unit hydrographs. Functions are StrictMath's, because builds must agree to the bit.
 */
final class Gr4j implements RunoffModel {
    private static final double ROUTED_SHARE = 0.9;

    private final double capacity;
    private final double exchange;
    private final double routingCapacity;
    private final double percolationScale;
    private final UnitHydrograph toRouting;
    private final UnitHydrograph direct;
    private double production;
    private double routing;
    private double lost;

    Gr4j(ToDoubleFunction<String> parameter, int stepsPerDay) {
        capacity = parameter.applyAsDouble("x1");
        exchange = parameter.applyAsDouble("x2");
        routingCapacity = parameter.applyAsDouble("x3");
        double base = parameter.applyAsDouble("x4");
        // 9/4 for days and 21/4 for hours; other steps lie on the power law through these two.
        percolationScale =
                capacity * 9 / 4 * StrictMath.pow(21.0 / 9, StrictMath.log(stepsPerDay) / StrictMath.log(24));
        double exponent = stepsPerDay == 1 ? 2.5 : 1.25;
        DoubleUnaryOperator rise = time -> StrictMath.pow(Math.max(0, Math.min(1, time / base)), exponent);
        toRouting = new UnitHydrograph((int) Math.ceil(base), rise);
        direct = new UnitHydrograph(
                (int) Math.ceil(2 * base),
                time -> (rise.applyAsDouble(time) + 1 - rise.applyAsDouble(2 * base - time)) / 2);
        production = 0.3 * capacity;
        routing = 0.5 * routingCapacity;
    }

    @Override
    public double step(double precipitation, double demand) {
        double effective = produce(precipitation, demand);
        double level = routing / routingCapacity;
        double gain = exchange * level * level * level * Math.sqrt(level);

        double filled = routing + toRouting.route(ROUTED_SHARE * effective);
        routing = Math.max(0, filled + gain);
        double bypass = direct.route((1 - ROUTED_SHARE) * effective);
        double quick = Math.max(0, bypass + gain);
        lost += (filled - routing) + (bypass - quick);

        double slow = drainage(routing, routingCapacity);
        routing -= slow;
        return slow + quick;
    }

    /** Moves the production store on, and gives the water that passes it or percolates from it. */
    private double produce(double precipitation, double demand) {
        double level = production / capacity;
        double net = precipitation - demand;
        double tanh = StrictMath.tanh(Math.abs(net) / capacity);
        double passing = 0;
        lost += Math.min(precipitation, demand);
        if (net > 0) {
            double stored = capacity * (1 - level * level) * tanh / (1 + level * tanh);
            production += stored;
            passing = Math.max(0, net - stored);
        } else {
            double evaporated = Math.min(production, production * (2 - level) * tanh / (1 + (1 - level) * tanh));
            production -= evaporated;
            lost += evaporated;
        }
        double percolation = drainage(production, percolationScale);
        production -= percolation;
        return passing + percolation;
    }

    /** S (1 - (1 + (S / scale)^4)^(-1/4)). */
    private static double drainage(double store, double scale) {
        double squared = (store / scale) * (store / scale);
        return store * (1 - 1 / Math.sqrt(Math.sqrt(1 + squared * squared)));
    }

    @Override
    public double held() {
        return production + routing + toRouting.held() + direct.held();
    }

    @Override
    public double lost() {
        return lost;
    }
}
