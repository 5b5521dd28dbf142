package org.hydrobuild.training;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.hydrobuild.dsl.Training;
import org.hydrobuild.engine.Architecture;
import org.hydrobuild.engine.Engine;
import org.hydrobuild.engine.InitialWeights;
import org.hydrobuild.engine.Learner;
import org.hydrobuild.engine.LearnerState;
import org.hydrobuild.engine.Noise;
import org.hydrobuild.engine.UpdateRule;
import org.hydrobuild.engine.Weights;
import org.hydrobuild.runtime.LearningCurve;
import org.hydrobuild.runtime.TrainedModel;
import org.jspecify.annotations.Nullable;

/** One run of the training loop, from initial weights to the weights that are kept. */
final class Fit {
    private static final int WEIGHTS = 0;
    private static final int BATCHES = 1;

    private final NetworkData data;
    private final Training training;
    private final Engine engine;
    private final long key;
    private final Stage stage;

    Fit(NetworkData data, Engine engine, long key, Stage stage) {
        this.data = data;
        this.training = data.spec().training();
        this.engine = engine;
        this.key = key;
        this.stage = stage;
    }

    /** Trains for at most {@code limit} epochs. The schedule always runs as if for the definition's epochs. */
    TrainedModel.Network run(SampleSet train, @Nullable SampleSet validation, int limit) {
        Architecture architecture = data.architecture();
        Epochs epochs = new Epochs(train, data.spec(), Noise.key(key, BATCHES));
        Weights kept = InitialWeights.of(architecture, Noise.key(key, WEIGHTS));
        int keptEpoch = 0;
        int bestEpoch = 0;
        double bestLoss = Double.POSITIVE_INFINITY;
        List<LearningCurve.Epoch> curve = new ArrayList<>();
        try (Learner learner = engine.learner(architecture, UpdateRule.of(training), LearnerState.start(kept))) {
            for (int epoch = 1; epoch <= limit; epoch++) {
                double trainLoss = trainEpoch(learner, epochs.batches(epoch), epoch, limit);
                Double validationLoss = validation == null
                        ? null
                        : finite(ValidationLoss.of(learner, validation, data.spec()), epoch, "the validation loss");
                if (validationLoss == null || validationLoss < bestLoss) {
                    bestLoss = Objects.requireNonNullElse(validationLoss, bestLoss);
                    bestEpoch = epoch;
                }
                if (bestEpoch == epoch || training.keep() == Training.Keep.LAST) {
                    kept = finite(learner.weights(), epoch);
                    keptEpoch = epoch;
                }
                curve.add(new LearningCurve.Epoch(trainLoss, validationLoss));
                stage.report(epoch, limit, 1, curve.get(epoch - 1));
                Training.EarlyStopping stopping = training.earlyStopping();
                if (stopping != null && epoch - bestEpoch >= stopping.patience()) {
                    stage.note("stopped after epoch " + epoch + ": no lower validation loss since epoch " + bestEpoch);
                    break;
                }
            }
        }
        if (validation != null) {
            stage.note("kept epoch " + keptEpoch + " of " + curve.size());
        }
        return new TrainedModel.Network(kept, new LearningCurve(curve, keptEpoch));
    }

    private double trainEpoch(Learner learner, List<SampleBatch> batches, int epoch, int limit) {
        double sum = 0;
        long count = 0;
        for (int index = 0; index < batches.size(); index++) {
            if (index + 1 < batches.size()) {
                learner.prefetch(batches.get(index + 1));
            }
            double elapsed = epoch - 1 + (double) index / batches.size();
            double rate = training.learningRate() * training.schedule().factorAt(elapsed, training.epochs());
            SampleBatch batch = batches.get(index);
            sum += finite(learner.step(batch, rate), epoch, "the training loss") * batch.targetCount();
            count += batch.targetCount();
            stage.report(epoch, limit, (index + 1.0) / batches.size(), null);
        }
        return sum / count;
    }

    private double finite(double value, int epoch, String what) {
        if (!Double.isFinite(value)) {
            throw new DivergenceException(data.spec(), epoch, what + " became " + value);
        }
        return value;
    }

    private Weights finite(Weights weights, int epoch) {
        weights.tensors().forEach((name, tensor) -> {
            for (float value : tensor.data()) {
                finite(value, epoch, name);
            }
        });
        return weights;
    }
}
