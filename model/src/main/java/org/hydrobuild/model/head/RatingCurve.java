package org.hydrobuild.model.head;

import org.hydrobuild.model.graph.Value;

/**
 * The height of a target at a flow, {@code shift + flow ^ power}, in the terms of its {@link
 * org.hydrobuild.series.sample.RiverScale}. It rises for any weights.
 */
record RatingCurve(double shift, double power, boolean learnt) {
    static final int WEIGHTS = 2;

    /** For a discharge, which is the flow itself. */
    static final RatingCurve NONE = new RatingCurve(0, 1, false);

    /** This curve as training has moved it. */
    RatingCurve with(Block weights) {
        return learnt ? new RatingCurve(shift + weights.get(0), power * StrictMath.exp(weights.get(1)), true) : this;
    }

    double height(double flow) {
        return learnt ? shift + StrictMath.pow(flow, power) : flow;
    }

    Value height(Value flow) {
        return learnt ? flow.apply("Pow", flow.scalar(power)).plus(shift) : flow;
    }

    /** Takes the derivative by a height back to the weights, and returns that by the flow. */
    double backward(double flow, double height, double slope, Block gradient) {
        if (!learnt || flow == 0) {
            return slope;
        }
        double byLogarithm = slope * (height - shift) * power;
        gradient.add(0, slope);
        gradient.add(1, byLogarithm * StrictMath.log(flow));
        return byLogarithm / flow;
    }
}
