package org.hydrobuild.evaluation.metric;

import static org.hydrobuild.series.statistics.Moments.square;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleUnaryOperator;
import org.hydrobuild.series.statistics.Moments;

/** How well predicted values fit observed ones. Deviations are those of the population. No value may be NaN. */
public final class GoodnessOfFit {
    /** The reason why nothing can be scored. */
    public static final Score EMPTY = Score.undefined("no step has both an observed and a predicted value");

    private static final Score FLAT = Score.undefined("the observed values do not vary");
    static final Score DRY = Score.undefined("the observed values do not add up to more than zero");
    static final Score NEGATIVE = Score.undefined("some observed values are below zero and have no logarithm");

    private final double[] observed;
    private final double[] predicted;
    private final Spread truth;
    private final Spread model;
    private final double covariance;
    private final double squaredError;
    private final double absoluteError;

    private record Spread(double mean, double deviation, double lowest) {
        static Spread of(double[] values) {
            DoubleSummaryStatistics all = Arrays.stream(values).summaryStatistics();
            // A compensated sum. Biases are small differences of means, so a plain one shows in their ten digits.
            double mean = all.getAverage();
            // The mean of equal values can be off by a rounding error, which must not pass for variation.
            double variance = all.getMin() == all.getMax()
                    ? 0
                    : Arrays.stream(values).map(value -> square(value - mean)).sum() / values.length;
            return new Spread(mean, Math.sqrt(variance), all.getMin());
        }
    }

    public GoodnessOfFit(double[] observed, double[] predicted) {
        if (observed.length != predicted.length) {
            throw new IllegalArgumentException(observed.length + " observed values for " + predicted.length);
        }
        this.observed = observed;
        this.predicted = predicted;
        truth = Spread.of(observed);
        model = Spread.of(predicted);
        double product = 0;
        double squares = 0;
        double magnitudes = 0;
        for (int i = 0; i < observed.length; i++) {
            product += (observed[i] - truth.mean) * (predicted[i] - model.mean);
            squares += square(predicted[i] - observed[i]);
            magnitudes += Math.abs(predicted[i] - observed[i]);
        }
        covariance = product / observed.length;
        squaredError = squares / observed.length;
        absoluteError = magnitudes / observed.length;
    }

    /** 1 - MSE / var(obs) (Nash and Sutcliffe 1970). */
    public Score nse() {
        return rsr().map(rsr -> 1 - square(rsr));
    }

    /** NSE of ln(value + mean(obs) / 100); the offset admits zero flows (Pushpalatha et al. 2012). */
    public Score logNse() {
        if (truth.lowest < 0) {
            return NEGATIVE;
        }
        Score offset = mean().map(mean -> mean / 100);
        if (!offset.isDefined()) {
            return offset;
        }
        DoubleUnaryOperator log = value -> StrictMath.log(Math.max(0, value) + offset.value());
        return new GoodnessOfFit(
                        Arrays.stream(observed).map(log).toArray(),
                        Arrays.stream(predicted).map(log).toArray())
                .nse();
    }

    /** 1 - the distance of (r, alpha, beta) from (1, 1, 1) (Gupta et al. 2009). */
    public Score kge() {
        return r().with(alpha(), (r, alpha) -> square(r - 1) + square(alpha - 1))
                .with(betaKge(), (rest, beta) -> 1 - Math.sqrt(rest + square(beta - 1)));
    }

    /** Pearson's correlation. */
    public Score r() {
        if (deviation().isDefined() && model.deviation == 0) {
            return Score.undefined("the predicted values do not vary");
        }
        return deviation().map(deviation -> Math.max(-1, Math.min(1, covariance / deviation / model.deviation)));
    }

    public Score r2() {
        return r().map(Moments::square);
    }

    /** sd(sim) / sd(obs). */
    public Score alpha() {
        return deviation().map(deviation -> model.deviation / deviation);
    }

    /** mean(sim) / mean(obs). */
    public Score betaKge() {
        return mean().map(mean -> model.mean / mean);
    }

    /** (mean(sim) - mean(obs)) / sd(obs). */
    public Score betaNse() {
        return deviation().map(deviation -> (model.mean - truth.mean) / deviation);
    }

    public Score rmse() {
        return observed.length == 0 ? EMPTY : Score.of(Math.sqrt(squaredError));
    }

    public Score mae() {
        return observed.length == 0 ? EMPTY : Score.of(absoluteError);
    }

    /** RMSE / sd(obs) (Moriasi et al. 2007). */
    public Score rsr() {
        return deviation().map(deviation -> Math.sqrt(squaredError) / deviation);
    }

    /** 1 - sum|sim - obs| / sum(obs) (Criss and Winston 2008). */
    public Score volumetricEfficiency() {
        return mean().map(mean -> 1 - absoluteError / mean);
    }

    /** The excess of predicted over observed volume, in percent. */
    public Score relativeError() {
        return betaKge().map(beta -> 100 * (beta - 1));
    }

    /** (r - alpha)^2; NSE = r^2 - conditional bias - unconditional bias (Murphy 1988). */
    public Score conditionalBias() {
        return r().with(alpha(), (r, alpha) -> square(r - alpha));
    }

    public Score unconditionalBias() {
        return betaNse().map(Moments::square);
    }

    /**
     * 1 - MSE / the MSE of a reference prediction, on the steps where the reference is not NaN.
     *
     * @param name what messages call the reference
     */
    public Score skillOver(double[] reference, String name) {
        double own = 0;
        double other = 0;
        int shared = 0;
        for (int i = 0; i < observed.length; i++) {
            if (!Double.isNaN(reference[i])) {
                own += square(predicted[i] - observed[i]);
                other += square(reference[i] - observed[i]);
                shared++;
            }
        }
        if (shared == 0) {
            return observed.length == 0 ? EMPTY : Score.undefined(name + " has no value on these steps");
        }
        return other == 0 ? Score.undefined(name + " makes no error on these steps") : Score.of(1 - own / other);
    }

    private Score deviation() {
        if (observed.length == 0) {
            return EMPTY;
        }
        return truth.deviation == 0 ? FLAT : Score.of(truth.deviation);
    }

    private Score mean() {
        if (observed.length == 0) {
            return EMPTY;
        }
        return truth.mean > 0 ? Score.of(truth.mean) : DRY;
    }
}
