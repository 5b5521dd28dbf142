package org.hydrobuild.training;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Training;
import org.hydrobuild.engine.Engine;
import org.hydrobuild.model.TrainedModel;
import org.hydrobuild.series.Dataset;
import org.hydrobuild.training.checkpoint.Checkpoint;
import org.hydrobuild.training.fit.DivergenceException;
import org.hydrobuild.training.fit.TrainingListener;
import org.hydrobuild.training.fit.TrainingSetup;
import org.hydrobuild.training.job.JobQueue;
import org.hydrobuild.training.job.OutOfTimeException;
import org.hydrobuild.training.job.SharedInputs;
import org.hydrobuild.training.job.TrainingJob;
import org.hydrobuild.training.job.TrainingResources;
import org.hydrobuild.training.job.Workers;
import org.jspecify.annotations.Nullable;

/** Trains a model. The same spec, data and engine give the same weights, wherever and in however many builds. */
public final class Trainer {
    private Trainer() {}

    /** The model that is shipped, and the restarts that it was made from, in the order of their seeds. */
    public record Result(TrainedModel shipped, List<Restart> restarts) {}

    /**
     * Fits the scalers and every network on the calling thread, without checkpoints.
     *
     * @throws DivergenceException if the loss stops being a number, in every restart
     * @throws HydroException if a period has no usable sample
     */
    public static TrainedModel train(ModelSpec spec, Dataset data, Engine engine, TrainingListener listener) {
        TrainingResources here = new TrainingResources(Workers.inTurn(engine), null, TrainingResources.NO_BUDGET);
        return train(spec, data, null, here, listener).shipped();
    }

    /**
     * Trains whatever the checkpoints do not hold yet.
     *
     * @param parent the one that the spec names, if any
     * @throws OutOfTimeException if the time budget ends first
     */
    public static Result train(
            ModelSpec spec,
            Dataset data,
            @Nullable TrainedModel parent,
            TrainingResources resources,
            TrainingListener listener) {
        SharedInputs inputs = new SharedInputs(data, parent, null, resources.calibrator());
        TrainingSetup setup = inputs.setup(spec);
        Stream.ofNullable(setup.parent())
                .flatMap(origin -> origin.warnings(data).stream())
                .forEach(listener::warning);
        setup.describe(listener);
        List<Restart> restarts = restarts(setup, inputs, resources, listener);
        List<TrainedModel> survivors = survivors(spec, restarts, listener);
        return new Result(ModelSelection.of(survivors, setup.data().basins()), restarts);
    }

    private static List<Restart> restarts(
            TrainingSetup setup, SharedInputs inputs, TrainingResources resources, TrainingListener listener) {
        Training training = setup.spec().training();
        List<TrainingJob> jobs = IntStream.range(0, training.restarts())
                .mapToObj(index -> training.seed() + index)
                .map(seed -> new TrainingJob("seed " + seed, setup.spec(), seed, training.epochs(), training.refit()))
                .toList();
        String engine = resources.workers().engine();
        SortedMap<Integer, Restart> restarts = new TreeMap<>();
        new JobQueue(resources, inputs, jobs, "restarts", listener, (index, checkpoint) -> {
                    TrainingJob job = jobs.get(index);
                    Checkpoint.Failure failure = checkpoint.failure();
                    TrainedModel model =
                            failure == null ? setup.model(job.networks(checkpoint), engine, job.seed()) : null;
                    String divergence = failure == null ? "" : failure.message();
                    restarts.put(index, new Restart(job.seed(), model, divergence, checkpoint.secondsPerEpoch()));
                    return checkpoint;
                })
                .run();
        return List.copyOf(restarts.values());
    }

    private static List<TrainedModel> survivors(ModelSpec spec, List<Restart> restarts, TrainingListener listener) {
        List<TrainedModel> models = restarts.stream()
                .flatMap(restart -> Stream.ofNullable(restart.model()))
                .toList();
        List<Restart> diverged =
                restarts.stream().filter(restart -> restart.model() == null).toList();
        if (diverged.isEmpty()) {
            return models;
        }
        String count = diverged.size() + " of " + restarts.size() + " restarts diverged";
        String first = "Seed " + diverged.get(0).seed() + ": " + diverged.get(0).divergence();
        if (models.size() < (spec.training().ship() == Training.Ship.ENSEMBLE ? 2 : 1)) {
            throw new DivergenceException(restarts.size() == 1 ? diverged.get(0).divergence() : count + ". " + first);
        }
        listener.warning(count + ", and are left out. " + first);
        return models;
    }
}
