package org.hydrobuild.evaluation.metric;

import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The biases of three segments of the flow-duration curve, in percent (Yilmaz et al. 2008). Ranks are rounded and zero
 * flows replaced as NeuralHydrology does it, so that figures compare with published ones.
 */
public record DurationCurves(Distribution observed, Distribution predicted) {
    private static final double ZERO_FLOW = 1e-6;

    /** FHV: the excess volume of the highest 2 % of flows. */
    public Score highFlowBias() {
        int count = rank(0.02);
        if (count == 0) {
            return tooFew();
        }
        double volume = IntStream.range(0, count).mapToDouble(observed::fromTop).sum();
        double predictedVolume =
                IntStream.range(0, count).mapToDouble(predicted::fromTop).sum();
        return volume > 0 ? Score.of(100 * (predictedVolume - volume) / volume) : GoodnessOfFit.DRY;
    }

    /** FMS: the excess slope of the logarithms between the flows exceeded 20 % and 70 % of the time. */
    public Score midSlopeBias() {
        if (rank(0.7) >= observed.size()) {
            return tooFew();
        }
        return logBias("middle", curve -> log(curve, rank(0.2)) - log(curve, rank(0.7)));
    }

    /** FLV: the shortfall of the lowest 30 % of the logarithms, each counted from the lowest. */
    public Score lowFlowBias() {
        int size = observed.size();
        if (rank(0.3) < 2) {
            return tooFew();
        }
        return logBias(
                        "low",
                        curve -> IntStream.range(size - rank(0.3), size)
                                .mapToDouble(rank -> log(curve, rank) - log(curve, size - 1))
                                .sum())
                .map(excess -> 0 - excess);
    }

    private Score logBias(String segment, ToDoubleFunction<Distribution> measure) {
        if (observed.percentile(0) < 0) {
            return GoodnessOfFit.NEGATIVE;
        }
        double truth = measure.applyAsDouble(observed);
        return truth == 0
                ? Score.undefined("the " + segment + " part of the observed duration curve is flat")
                : Score.of(100 * (measure.applyAsDouble(predicted) - truth) / truth);
    }

    private static double log(Distribution curve, int rank) {
        double flow = curve.fromTop(rank);
        return StrictMath.log(flow > 0 ? flow : ZERO_FLOW);
    }

    private int rank(double share) {
        return (int) Math.rint(share * observed.size());
    }

    private Score tooFew() {
        return observed.size() == 0
                ? GoodnessOfFit.EMPTY
                : Score.undefined("there are too few steps for a duration curve");
    }
}
