package org.hydrobuild.dsl;

import java.util.Map;

/** How values are brought to a common size. Scalers are fitted on the training period alone. */
public record Scaling(
        @Key(value = "The method for inputs.", orElse = "zscore")
        Method inputs,

        @Key(value = "The method for targets.", orElse = "zscore")
        Method target,

        @Key(value = "Methods for single variables, in place of those two.", orElse = "{}")
        Map<String, Method> variables) {
    public Scaling {
        variables = OrderedMaps.copyOf(variables);
    }

    /** A way to scale one variable. */
    public enum Method {
        /** Less the mean, over the standard deviation. */
        ZSCORE,
        /** The training range becomes 0 to 1. */
        MINMAX,
        /** Over the mean magnitude. */
        MEAN,
        /** The z-score of the logarithm, after adding a hundredth of the mean so that zero is allowed. */
        LOG
    }
}
