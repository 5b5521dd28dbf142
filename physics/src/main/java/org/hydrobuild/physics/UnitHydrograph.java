package org.hydrobuild.physics;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** Spreads each step's inflow over that step and the next ones. */
final class UnitHydrograph {
    private final double[] ordinates;
    private final double[] due;

    /** @param passed the share of an inflow that has left after so many steps: 0 at 0, and 1 at {@code steps} */
    UnitHydrograph(int steps, DoubleUnaryOperator passed) {
        ordinates = new double[steps];
        Arrays.setAll(ordinates, step -> passed.applyAsDouble(step + 1.0) - passed.applyAsDouble(step));
        due = new double[steps + 1];
    }

    /** A pure delay. A fraction of a step is shared between two steps. */
    static UnitHydrograph delay(double steps) {
        return new UnitHydrograph((int) steps + 2, time -> Math.max(0, Math.min(1, time - steps)));
    }

    double route(double inflow) {
        double outflow = due[0] + ordinates[0] * inflow;
        for (int step = 1; step < ordinates.length; step++) {
            due[step - 1] = due[step] + ordinates[step] * inflow;
        }
        return outflow;
    }

    double held() {
        return Arrays.stream(due).sum();
    }
}
