package org.hydrobuild.series.statistics;

import static org.hydrobuild.series.statistics.Moments.square;

import java.util.Arrays;

/** Scores simulations against one record without gaps. A calibration follows the last bit of these sums. */
public final class Efficiency {
    private final double[] observed;
    private final double mean;
    private final double deviation;

    public Efficiency(double[] observed) {
        this.observed = observed;
        mean = Moments.mean(observed);
        deviation = Moments.deviation(observed);
    }

    public double meanSquaredError(double[] simulated) {
        double squares = 0;
        for (int i = 0; i < observed.length; i++) {
            squares += square(simulated[i] - observed[i]);
        }
        return squares / observed.length;
    }

    /** 1 - MSE / var(obs) (Nash and Sutcliffe 1970). */
    public double nse(double[] simulated) {
        return 1 - meanSquaredError(simulated) / square(deviation);
    }

    /** 1 - the distance of (r, sd(sim) / sd(obs), mean(sim) / mean(obs)) from (1, 1, 1) (Gupta et al. 2009). */
    public double kge(double[] simulated) {
        double ownMean = Moments.mean(simulated);
        double ownDeviation = Moments.rootMeanSquare(simulated, ownMean);
        double r = correlation(simulated, ownMean, ownDeviation);
        return 1 - Math.sqrt(square(r - 1) + square(ownDeviation / deviation - 1) + square(ownMean / mean - 1));
    }

    /** Pearson's r, of a simulation with that mean and deviation. */
    public double correlation(double[] simulated, double ownMean, double ownDeviation) {
        double products = 0;
        for (int i = 0; i < observed.length; i++) {
            products += (simulated[i] - ownMean) * (observed[i] - mean);
        }
        return products / observed.length / deviation / ownDeviation;
    }

    /** ln(flow + mean(obs) / 100), as log-NSE takes flows; the offset admits zeros (Pushpalatha et al. 2012). */
    public double[] logarithms(double[] flows) {
        return Arrays.stream(flows)
                .map(flow -> StrictMath.log(Math.max(0, flow) + mean / 100))
                .toArray();
    }
}
