package org.hydrobuild.training.job;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.engine.Engine;
import org.hydrobuild.engine.Noise;
import org.hydrobuild.model.TrainedModel;
import org.hydrobuild.training.checkpoint.Checkpoint;
import org.hydrobuild.training.checkpoint.CheckpointFolder;
import org.hydrobuild.training.checkpoint.FitState;
import org.hydrobuild.training.checkpoint.TimeSlice;
import org.hydrobuild.training.fit.DivergenceException;
import org.hydrobuild.training.fit.Fit;
import org.hydrobuild.training.fit.FitLog;
import org.hydrobuild.training.fit.TrainingListener;
import org.hydrobuild.training.fit.TrainingSetup;
import org.hydrobuild.training.fit.TrainingSplit;
import org.hydrobuild.training.fit.TrialScorer;
import org.jspecify.annotations.Nullable;

/**
 * The training of a spec's networks from one seed: a restart, or a trial.
 *
 * @param name what the log calls it
 * @param until the epoch after which each network pauses, if it has not finished before
 * @param refit whether each network is then trained anew on the whole training period
 */
public record TrainingJob(String name, ModelSpec spec, long seed, int until, boolean refit) {
    private static final int WEIGHTS = 0;
    private static final int BATCHES = 1;

    public Path fileIn(CheckpointFolder checkpoints, SharedInputs inputs) {
        TrialScorer scorer = inputs.scorer();
        return checkpoints.fileOf(spec, seed, scorer == null ? "" : scorer.digest());
    }

    private int fitsEach() {
        return refit ? 2 : 1;
    }

    private int fits() {
        return fitsEach()
                * spec.target().leadsByNetwork(spec.watershed().step()).size();
    }

    public boolean isReachedBy(Checkpoint checkpoint) {
        return IntStream.range(0, fits()).allMatch(fit -> checkpoint.fit(fit).hasReached(until));
    }

    /** Whether there is nothing more to do: it has come far enough, or failed before it did. */
    boolean isSettledBy(Checkpoint checkpoint) {
        Checkpoint.Failure failure = checkpoint.failure();
        return isReachedBy(checkpoint) || (failure != null && failure.epoch() <= until);
    }

    /** Trains until the job is settled or the slice is over, and makes at least one update. */
    public Checkpoint advance(
            Checkpoint from, SharedInputs inputs, Engine engine, TimeSlice slice, TrainingListener listener) {
        TrainingSetup setup;
        try {
            setup = inputs.setup(spec);
        } catch (HydroException unsuited) {
            return from.failed(0, String.valueOf(unsuited.getMessage()));
        }
        Checkpoint checkpoint = from;
        for (int index = 0; index < fits(); index++) {
            if (checkpoint.fit(index).hasReached(until)) {
                continue;
            }
            Checkpoint before = checkpoint;
            int at = index;
            Fit fit = new Fit(task(setup, index, before, inputs.scorer(), listener), before.fit(index));
            try {
                checkpoint = before.with(at, fit.advance(engine, until, slice, state -> before.with(at, state)));
            } catch (DivergenceException diverged) {
                FitState last = fit.state(null);
                return before.with(at, last).failed(last.epochs() + 1, String.valueOf(diverged.getMessage()));
            }
            if (!checkpoint.fit(index).hasReached(until)) {
                break;
            }
        }
        return checkpoint;
    }

    private Fit.Task task(
            TrainingSetup setup,
            int index,
            Checkpoint before,
            @Nullable TrialScorer scorer,
            TrainingListener listener) {
        int network = index / fitsEach();
        TrainingSplit split = setup.splits().get(network);
        FitLog log = new FitLog(split.name(), network * fitsEach(), fits(), listener);
        // Keyed by lead, so that adding a lead leaves the other leads' networks as they were.
        long key = Noise.key(seed, split.data().layout().leads().get(0));
        boolean again = index % fitsEach() == 1;
        return new Fit.Task(
                split.data(),
                again ? Objects.requireNonNull(split.refit()) : split.train(),
                again ? null : split.validation(),
                scorer,
                again
                        ? before.fit(index - 1).curve().keptEpoch()
                        : spec.training().epochs(),
                () -> setup.initialWeights(network, seed, Noise.key(key, WEIGHTS)),
                Noise.key(key, BATCHES),
                again ? log.refit() : log);
    }

    /** The networks of a finished restart. One that was refitted keeps the curve that chose its epochs. */
    public List<TrainedModel.Network> networks(Checkpoint finished) {
        return IntStream.iterate(0, fit -> fit < fits(), fit -> fit + fitsEach())
                .mapToObj(fit -> new TrainedModel.Network(
                        Objects.requireNonNull(
                                finished.fit(fit + fitsEach() - 1).kept()),
                        finished.fit(fit).curve()))
                .toList();
    }
}
