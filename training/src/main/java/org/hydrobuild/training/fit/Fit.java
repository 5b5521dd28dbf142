package org.hydrobuild.training.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Training;
import org.hydrobuild.engine.Architecture;
import org.hydrobuild.engine.Engine;
import org.hydrobuild.engine.Learner;
import org.hydrobuild.engine.LearnerState;
import org.hydrobuild.engine.UpdateRule;
import org.hydrobuild.engine.Weights;
import org.hydrobuild.model.LossCurve;
import org.hydrobuild.model.NetworkSpec;
import org.hydrobuild.training.checkpoint.Checkpoint;
import org.hydrobuild.training.checkpoint.FitState;
import org.hydrobuild.training.checkpoint.TimeSlice;
import org.jspecify.annotations.Nullable;

/** The training loop of one network. It can stop after any update, and go on from its {@link org.hydrobuild.training.checkpoint.FitState}. */
public final class Fit {
    /**
     * What is to be fitted.
     *
     * @param limit the most epochs; the schedule always runs as if for the definition's
     * @param key fixes shuffling and dropout
     */
    public record Task(
            NetworkData data,
            SampleSet train,
            @Nullable SampleSet validation,
            @Nullable TrialScorer scorer,
            int limit,
            Supplier<Weights> initial,
            long key,
            FitLog log) {}

    private final Task task;
    private final ModelSpec spec;
    private final FitState from;
    private final long start = System.nanoTime();
    private final List<LossCurve.Epoch> curve;
    private final List<Double> scores;
    private FitState.Partway partway;
    private @Nullable Weights kept;
    private int keptEpoch;
    private int bestEpoch;
    private boolean finished;

    public Fit(Task task, FitState from) {
        this.task = task;
        this.from = from;
        spec = task.data().spec();
        curve = new ArrayList<>(from.curve().epochs());
        scores = new ArrayList<>(from.scores());
        partway = from.partway();
        kept = from.kept();
        keptEpoch = from.curve().keptEpoch();
        bestEpoch = from.bestEpoch();
    }

    /**
     * Trains until it is finished, has done the epoch {@code until}, or the slice is over.
     *
     * @param whole puts a state of this fit into the checkpoint of its job
     * @throws DivergenceException if the loss stops being a number
     */
    public FitState advance(Engine engine, int until, TimeSlice slice, Function<FitState, Checkpoint> whole) {

        LearnerState initial = Objects.requireNonNullElseGet(
                from.learner(), () -> LearnerState.start(task.initial().get()));
        UpdateRule rule = UpdateRule.of(spec.training())
                .freezing(spec.fineTune() == null ? List.of() : spec.fineTune().freeze());
        Architecture body = task.data().network().body(spec.target().lossSteps());
        try (Learner learner = engine.learner(body, rule, initial);
                HeadLearner head = new HeadLearner(rule, initial)) {
            Epochs epochs = new Epochs(task.train(), head.weights(), task.key());
            List<SampleBatch> batches = epochs.batches(epoch());
            while (true) {
                update(learner, head, batches);
                if (partway.batches() == batches.size()) {
                    endEpoch(learner, head.weights());
                    if (finished || curve.size() >= until) {
                        return state(finished ? null : head.join(learner.state()));
                    }
                    batches = epochs.batches(epoch());
                }
                if (slice.isOver()) {
                    return state(head.join(learner.state()));
                }
                slice.offer(() -> whole.apply(state(head.join(learner.state()))));
            }
        }
    }

    public FitState state(@Nullable LearnerState learner) {
        long nanos = from.nanos() + (System.nanoTime() - start);
        return new FitState(
                new LossCurve(curve, keptEpoch), scores, bestEpoch, partway, finished, kept, learner, nanos);
    }

    private int epoch() {
        return curve.size() + 1;
    }

    private void update(Learner learner, HeadLearner head, List<SampleBatch> batches) {
        int index = partway.batches();
        if (index + 1 < batches.size()) {
            learner.prefetch(batches.get(index + 1));
        }
        Training training = spec.training();
        double elapsed = curve.size() + (double) index / batches.size();
        double rate = training.learningRate() * training.schedule().factorAt(elapsed, training.epochs());
        SampleBatch batch = batches.get(index);
        double loss = finite(learner.step(batch, rate), "the training loss");
        head.step(batch, rate);
        partway = new FitState.Partway(
                index + 1, partway.loss() + loss * batch.targetCount(), partway.targets() + batch.targetCount());
        task.log().report(epoch(), task.limit(), (index + 1.0) / batches.size(), null);
    }

    private void endEpoch(Learner learner, float[] headWeights) {
        int epoch = epoch();
        Double validationLoss = validate(learner, headWeights);
        if (validationLoss == null || validationLoss < bestLoss()) {
            bestEpoch = epoch;
        }
        if (bestEpoch == epoch || spec.training().keep() == Training.Keep.LAST) {
            kept = finite(NetworkSpec.join(learner.weights(), headWeights.clone()));
            keptEpoch = epoch;
        }
        curve.add(new LossCurve.Epoch(partway.loss() / partway.targets(), validationLoss));
        partway = FitState.Partway.NONE;
        FitLog log = task.log();
        log.report(epoch, task.limit(), 1, curve.get(epoch - 1));
        Training.EarlyStopping stopping = spec.training().earlyStopping();
        if (stopping != null && epoch - bestEpoch >= stopping.patience()) {
            log.note("stopped after epoch " + epoch + ": no lower validation loss since epoch " + bestEpoch);
            finished = true;
        }
        finished |= epoch == task.limit();
        if (finished && validationLoss != null) {
            log.note("kept epoch " + keptEpoch + " of " + epoch);
        }
    }

    private double bestLoss() {
        return bestEpoch == 0
                ? Double.POSITIVE_INFINITY
                : Objects.requireNonNull(curve.get(bestEpoch - 1).validationLoss());
    }

    private @Nullable Double validate(Learner learner, float[] headWeights) {
        SampleSet validation = task.validation();
        if (validation == null) {
            return null;
        }
        TrialScorer scorer = task.scorer();
        TrialScorer.Tally tally = scorer == null ? null : scorer.tally(task.data(), validation);
        double loss = finite(ValidationLoss.of(learner, validation, headWeights, tally), "the validation loss");
        if (tally != null) {
            scores.add(finite(tally.score(), "the validation score"));
        }
        return loss;
    }

    private double finite(double value, String what) {
        if (!Double.isFinite(value)) {
            throw new DivergenceException(spec, epoch(), what + " became " + value);
        }
        return value;
    }

    private Weights finite(Weights weights) {
        weights.tensors().forEach((name, tensor) -> {
            for (float value : tensor.data()) {
                finite(value, name);
            }
        });
        return weights;
    }
}
