package org.hydrobuild.evaluation.metric;

import static org.hydrobuild.series.statistics.Moments.square;

import java.util.Arrays;
import org.hydrobuild.series.statistics.Efficiency;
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
    private final Efficiency efficiency;
    private final Spread truth;
    private final Spread model;

    private record Spread(double mean, double deviation) {
        static Spread of(double[] values) {
            // The mean of equal values can be off by a rounding error, which must not pass for variation.
            boolean flat = Arrays.stream(values).allMatch(value -> value == values[0]);
            return new Spread(Moments.mean(values), flat ? 0 : Moments.deviation(values));
        }
    }

    public GoodnessOfFit(double[] observed, double[] predicted) {
        if (observed.length != predicted.length) {
            throw new IllegalArgumentException(observed.length + " observed values for " + predicted.length);
        }
        this.observed = observed;
        this.predicted = predicted;
        efficiency = new Efficiency(observed);
        truth = Spread.of(observed);
        model = Spread.of(predicted);
    }

    public Score nse() {
        return deviation().map(defined -> efficiency.nse(predicted));
    }

    public Score logNse() {
        if (Arrays.stream(observed).anyMatch(value -> value < 0)) {
            return NEGATIVE;
        }
        return mean().isDefined()
                ? new GoodnessOfFit(efficiency.logarithms(observed), efficiency.logarithms(predicted)).nse()
                : mean();
    }

    public Score kge() {
        return r().with(mean(), (r, mean) -> efficiency.kge(predicted));
    }

    /** Pearson's correlation. */
    public Score r() {
        if (deviation().isDefined() && model.deviation == 0) {
            return Score.undefined("the predicted values do not vary");
        }
        return deviation()
                .map(defined ->
                        Math.max(-1, Math.min(1, efficiency.correlation(predicted, model.mean, model.deviation))));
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
        return observed.length == 0 ? EMPTY : Score.of(Math.sqrt(efficiency.meanSquaredError(predicted)));
    }

    public Score mae() {
        double[] errors = new double[observed.length];
        Arrays.setAll(errors, i -> Math.abs(predicted[i] - observed[i]));
        return observed.length == 0 ? EMPTY : Score.of(Moments.mean(errors));
    }

    /** RMSE / sd(obs) (Moriasi et al. 2007). */
    public Score rsr() {
        return deviation().with(rmse(), (deviation, rmse) -> rmse / deviation);
    }

    /** 1 - sum|sim - obs| / sum(obs) (Criss and Winston 2008). */
    public Score volumetricEfficiency() {
        return mean().with(mae(), (mean, mae) -> 1 - mae / mean);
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
