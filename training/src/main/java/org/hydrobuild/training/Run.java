package org.hydrobuild.training;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.engine.Engine;
import org.hydrobuild.engine.Noise;
import org.hydrobuild.model.TrainedModel;
import org.jspecify.annotations.Nullable;

/**
 * The training of a spec's networks from one seed: a restart, or a trial.
 *
 * @param name what the log calls it
 * @param until the epoch after which each network pauses, if it has not finished before
 * @param refit whether each network is then trained anew on the whole training period
 */
record Run(String name, ModelSpec spec, long seed, int until, boolean refit) {
    private static final int WEIGHTS = 0;
    private static final int BATCHES = 1;

    private int fitsEach() {
        return refit ? 2 : 1;
    }

    private int fits() {
        return fitsEach()
                * spec.target().leadsByNetwork(spec.watershed().step()).size();
    }

    boolean isReachedBy(Checkpoint checkpoint) {
        return IntStream.range(0, fits()).allMatch(fit -> checkpoint.fit(fit).hasReached(until));
    }

    /** Whether there is nothing more to do: it has come far enough, or failed before it did. */
    boolean isSettledBy(Checkpoint checkpoint) {
        Checkpoint.Failure failure = checkpoint.failure();
        return isReachedBy(checkpoint) || (failure != null && failure.epoch() <= until);
    }

    /** Trains until the run is settled or the shift is over, and makes at least one update. */
    Checkpoint advance(Checkpoint from, Material material, Engine engine, Shift shift, TrainingListener listener) {
        Setup setup;
        try {
            setup = material.setup(spec);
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
            Fit fit = new Fit(task(setup, index, before, material.yardstick(), listener), before.fit(index));
            try {
                checkpoint = before.with(at, fit.advance(engine, until, shift, state -> before.with(at, state)));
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
            Setup setup, int index, Checkpoint before, @Nullable Yardstick yardstick, TrainingListener listener) {
        int network = index / fitsEach();
        Lesson lesson = setup.lessons().get(network);
        Stage stage = new Stage(lesson.name(), network * fitsEach(), fits(), listener);
        // Keyed by lead, so that adding a lead leaves the other leads' networks as they were.
        long key = Noise.key(seed, lesson.data().layout().leads().get(0));
        boolean again = index % fitsEach() == 1;
        return new Fit.Task(
                lesson.data(),
                again ? Objects.requireNonNull(lesson.refit()) : lesson.train(),
                again ? null : lesson.validation(),
                yardstick,
                again
                        ? before.fit(index - 1).curve().keptEpoch()
                        : spec.training().epochs(),
                () -> setup.initialWeights(network, seed, Noise.key(key, WEIGHTS)),
                Noise.key(key, BATCHES),
                again ? stage.refit() : stage);
    }

    /** The networks of a finished restart. One that was refitted keeps the curve that chose its epochs. */
    List<TrainedModel.Network> networks(Checkpoint finished) {
        return IntStream.iterate(0, fit -> fit < fits(), fit -> fit + fitsEach())
                .mapToObj(fit -> new TrainedModel.Network(
                        Objects.requireNonNull(
                                finished.fit(fit + fitsEach() - 1).kept()),
                        finished.fit(fit).curve()))
                .toList();
    }
}
