package org.hydrobuild.training.checkpoint;

import java.util.List;
import org.hydrobuild.engine.LearnerState;
import org.hydrobuild.engine.Weights;
import org.hydrobuild.model.LossCurve;
import org.jspecify.annotations.Nullable;

/**
 * All that a {@link org.hydrobuild.training.fit.Fit} needs to go on exactly where it was. Shuffling and dropout are functions of the seed, the epoch
 * and the sample, so the place within the epoch is the whole random state.
 *
 * @param scores by the {@link org.hydrobuild.training.fit.TrialScorer} after each epoch; only a trial has them
 * @param learner null before the first update and once the fit is finished
 * @param nanos the time that it has taken
 */
public record FitState(
        LossCurve curve,
        List<Double> scores,
        int bestEpoch,
        Partway partway,
        boolean finished,
        @Nullable Weights kept,
        @Nullable LearnerState learner,
        long nanos) {
    static final FitState START =
            new FitState(new LossCurve(List.of(), 0), List.of(), 0, Partway.NONE, false, null, null, 0);

    /** The batches done of the next epoch, and the sum of their loss over so many targets. */
    public record Partway(int batches, double loss, long targets) {
        public static final Partway NONE = new Partway(0, 0, 0);
    }

    public FitState {
        scores = List.copyOf(scores);
    }

    public int epochs() {
        return curve.epochs().size();
    }

    public boolean hasReached(int epoch) {
        return finished || epochs() >= epoch;
    }

    FitState withoutWeights() {
        return new FitState(curve, scores, bestEpoch, Partway.NONE, finished, null, null, nanos);
    }
}
