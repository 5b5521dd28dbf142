package org.hydrobuild.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How the training of one network went.
 *
 * @param keptEpoch the epoch, from 1, whose weights the model has; with a refit, the number of epochs refitted
 */
public record LossCurve(List<Epoch> epochs, int keptEpoch) {
    /** The losses of one epoch, on scaled targets and without penalties. */
    public record Epoch(double trainLoss, @Nullable Double validationLoss) {}

    public LossCurve {
        epochs = List.copyOf(epochs);
    }
}
