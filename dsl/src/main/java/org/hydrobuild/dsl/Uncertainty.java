package org.hydrobuild.dsl;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a model says how sure it is. */
public record Uncertainty(
        @Key("Where the band comes from.") Method method,

        @Key(value = "The quantiles to give, ascending.", orElse = "[0.05, 0.5, 0.95]", above = 0, below = 1)
        List<Double> quantiles,

        @Key(value = "How many dropout masks are drawn.", orElse = "100", atLeast = 2, atMost = 10_000)
        int samples,

        @Key(value = "Moves each quantile until it holds its share of the validation data.", orElse = "false")
        boolean calibrate,

        @Key(value = "How many distributions a mixture has; 3 unless given.", atLeast = 1, atMost = 20) @Nullable
        Integer components) {

    private static final int COMPONENTS = 3;

    public Uncertainty {
        quantiles = List.copyOf(quantiles);
        if (method == Method.MIXTURE && components == null) {
            components = COMPONENTS;
        }
    }

    public Uncertainty(Method method, List<Double> quantiles, int samples, boolean calibrate) {
        this(method, quantiles, samples, calibrate, null);
    }

    /** A source of quantiles. */
    public enum Method {
        /** Dropout is left on, and the prediction is the mean of many draws (Lu et al. 2021). */
        DROPOUT,
        /** The network has a further output for each quantile, trained with the pinball loss. */
        QUANTILE,
        /** The members of an ensemble. */
        ENSEMBLE,
        /** The errors on the validation data alone; it is always calibrated. */
        ERRORS,
        /** The network gives a mixture of asymmetric Laplacians, trained on its likelihood (Klotz et al. 2022). */
        @SinceFormat(2)
        MIXTURE
    }

    /** Whether the quantiles are fitted to the validation data, as asked or as the method implies. */
    public boolean isCalibrated() {
        return calibrate || method == Method.ERRORS;
    }

    /** The quantiles that the network itself has outputs for. */
    public List<Double> learntQuantiles() {
        return method == Method.QUANTILE ? quantiles : List.of();
    }
}
