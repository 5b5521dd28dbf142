package org.hydrobuild.dsl;

import org.jspecify.annotations.Nullable;

/** How the weights are fitted. */
public record Training(
        @Key(value = "The most passes over the training samples.", orElse = "30", atLeast = 1)
        int epochs,

        @Key(value = "Samples in each update.", orElse = "64", atLeast = 1)
        int batch,

        @Key(value = "Limits an epoch to this many samples, drawn anew each time.", atLeast = 1) @Nullable
        Integer samplesPerEpoch,

        @Key(value = "The update rule.", orElse = "adam") Optimizer optimizer,

        @Key(value = "The size of an update.", orElse = "0.001", above = 0)
        double learningRate,

        @Key(value = "How the learning rate moves.", orElse = "constant")
        Schedule schedule,

        @Key(value = "What is minimised.", orElse = "mse") Loss loss,

        @Key(value = "Adds this times the mean squared relative error of flows, so that low ones count.", atLeast = 0)
        @SinceFormat(2)
        @Nullable
        Double lowFlows,

        @Key(value = "Scales gradients down to at most this norm.", above = 0) @Nullable
        Double clip,

        @Key(value = "Adds this times the sum of absolute weights to the loss.", orElse = "0", atLeast = 0)
        double l1,

        @Key(value = "Adds this times the sum of squared weights to the loss.", orElse = "0", atLeast = 0)
        double l2,

        @Key(value = "The decoupled weight decay of adamw; 0.01 if left out.", atLeast = 0) @Nullable
        Double weightDecay,

        @Key("Stops once the validation loss no longer falls.") @Nullable
        EarlyStopping earlyStopping,

        @Key(value = "Which epoch's weights are kept where there is validation data.", orElse = "best")
        Keep keep,

        @Key(value = "Validates on this last share of the training period.", above = 0, below = 1) @Nullable
        Double validationShare,

        @Key(
                value = "After validating on a share, trains again on all of the period for the epochs kept.",
                orElse = "false")
        boolean refit,

        @Key(value = "Fixes initial weights, shuffling and dropout.", orElse = "1")
        long seed,

        @Key(
                value = "How many models are trained, from seed, seed + 1 and so on.",
                orElse = "1",
                atLeast = 1,
                atMost = 10_000)
        int restarts,

        @Key(value = "Which of the restarts make the model.", orElse = "best")
        Ship ship) {

    /** An update rule, with PyTorch's constants. */
    public enum Optimizer {
        ADAM,
        NADAM,
        ADAMW
    }

    /** A loss on scaled targets. */
    public enum Loss {
        MSE,
        MAE,
        /** Squared error over the square of the gauge's deviation plus 0.1 (Kratzert et al. 2019). */
        NSE,
        /** The root of each window's mean of the same, so that badly predicted basins and years weigh less. */
        RSR
    }

    /** The epoch with the lowest validation loss, or the last. */
    public enum Keep {
        BEST,
        LAST
    }

    /** When to give up on further progress. */
    public record EarlyStopping(
            @Key(value = "Epochs to wait for a lower validation loss.", atLeast = 1)
            int patience) {}

    /** The restart with the lowest validation loss, or the mean and spread of all. */
    public enum Ship {
        BEST,
        ENSEMBLE
    }
}
