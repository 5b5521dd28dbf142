package org.hydrobuild.training.fit;

import org.hydrobuild.model.LossCurve;
import org.jspecify.annotations.Nullable;

/**
 * One of the {@code count} fits that make up a model, and its voice in the log.
 *
 * @param name empty if it is the only one
 */
public record FitLog(String name, int index, int count, TrainingListener listener) {
    void note(String line) {
        listener.note(name.isEmpty() ? line : name + ": " + line);
    }

    void report(int epoch, int epochs, double shareOfEpoch, LossCurve.@Nullable Epoch losses) {
        listener.progress(
                new Progress(name, epoch, epochs, (index + (epoch - 1 + shareOfEpoch) / epochs) / count, losses));
    }

    public FitLog refit() {
        return new FitLog(name.isEmpty() ? "refit" : name + ", refit", index + 1, count, listener);
    }
}
