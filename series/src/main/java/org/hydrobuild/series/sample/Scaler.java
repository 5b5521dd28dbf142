package org.hydrobuild.series.sample;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.hydrobuild.dsl.Scaling;
import org.hydrobuild.series.statistics.Moments;

/**
 * A fitted scaling: {@code (f(x) - centre) / spread}, where {@code f} is the identity, or {@code ln(x + logShift)}
 * if {@code logShift} is above zero.
 */
public record Scaler(double centre, double spread, double logShift) {
    public static final Scaler IDENTITY = new Scaler(0, 1, 0);

    /** Scaled inputs are cut off here, a million deviations from the mean, so that no sum of them can overflow. */
    public static final float BOUND = 0x1p20f;

    private static final double LOG_SHIFT_OF_MEAN = 0.01;

    /** Fits a method to values without gaps. A constant gets a spread of one. */
    public static Scaler fit(Scaling.Method method, double[] values) {
        double least = Arrays.stream(values).min().orElseThrow();
        double most = Arrays.stream(values).max().orElseThrow();
        return switch (method) {
            case ZSCORE -> new Scaler(Moments.mean(values), least == most ? 1 : Moments.deviation(values), 0);
            case MINMAX -> new Scaler(least, orOne(most - least), 0);
            case MEAN -> new Scaler(0, orOne(Moments.mean(map(values, Math::abs))), 0);
            case LOG -> {
                double shift = orOne(LOG_SHIFT_OF_MEAN * Moments.mean(values));
                Scaler ofLogs = fit(Scaling.Method.ZSCORE, map(values, value -> StrictMath.log(value + shift)));
                yield new Scaler(ofLogs.centre, ofLogs.spread, shift);
            }
        };
    }

    /** Fits changes by their root mean square, so that no change stays zero. */
    static Scaler fitChanges(double[] changes) {
        return new Scaler(0, orOne(Moments.rootMeanSquare(changes, 0)), 0);
    }

    public double scale(double value) {
        return ((logShift > 0 ? StrictMath.log(Math.max(value, 0) + logShift) : value) - centre) / spread;
    }

    /** The derivative of {@link #scale}. */
    public double slope(double value) {
        return (logShift == 0 ? 1 : value < 0 ? 0 : 1 / (value + logShift)) / spread;
    }

    public double restore(double scaled) {
        double value = scaled * spread + centre;
        return logShift > 0 ? StrictMath.exp(value) - logShift : value;
    }

    private static double[] map(double[] values, DoubleUnaryOperator change) {
        return Arrays.stream(values).map(change).toArray();
    }

    private static double orOne(double spread) {
        return spread > 0 ? spread : 1;
    }
}
