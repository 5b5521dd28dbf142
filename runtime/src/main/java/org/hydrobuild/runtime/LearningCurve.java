package org.hydrobuild.runtime;

import java.util.List;
import org.hydrobuild.model.LossCurve;
import org.jspecify.annotations.Nullable;

/**
 * How the training of one network went.
 *
 * @param keptEpoch the epoch, from 1, whose weights the model has; with a refit, the number of epochs refitted
 */
public record LearningCurve(List<Epoch> epochs, int keptEpoch) {
    /** The losses of one epoch, on scaled targets and without penalties. */
    public record Epoch(double trainLoss, @Nullable Double validationLoss) {}

    public LearningCurve {
        epochs = List.copyOf(epochs);
    }

    static LearningCurve of(LossCurve stored) {
        return new LearningCurve(
                stored.epochs().stream()
                        .map(epoch -> new Epoch(epoch.trainLoss(), epoch.validationLoss()))
                        .toList(),
                stored.keptEpoch());
    }
}
