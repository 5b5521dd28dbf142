package org.hydrobuild.physics;

/** A store that lets the same share of its content out at every step. */
final class LinearReservoir {
    private final double released;
    private double held;

    /** @param residence the steps in which its outflow falls by a factor of e */
    LinearReservoir(double residence) {
        released = -StrictMath.expm1(-1 / residence);
    }

    double route(double inflow) {
        double outflow = (held + inflow) * released;
        held += inflow - outflow;
        // A long drought would otherwise end in denormals, which are a hundred times slower.
        held = held < 1e-200 ? 0 : held;
        return outflow;
    }

    double held() {
        return held;
    }
}
