package org.hydrobuild.pipeline.compute;

import java.util.ArrayList;
import java.util.List;
import org.hydrobuild.dsl.Activation;
import org.hydrobuild.dsl.ForgetBias;
import org.hydrobuild.dsl.Training;
import org.hydrobuild.engine.Architecture;
import org.hydrobuild.engine.Batch;
import org.hydrobuild.engine.Engine;
import org.hydrobuild.engine.Gradients;
import org.hydrobuild.engine.InitialWeights;
import org.hydrobuild.engine.Learner;
import org.hydrobuild.engine.LearnerState;
import org.hydrobuild.engine.Noise;
import org.hydrobuild.engine.Parameter;
import org.hydrobuild.engine.SizedLayer;
import org.hydrobuild.engine.UpdateRule;

/** One forward and backward pass through a small network that has every kind of layer, on two engines. */
final class EngineCheck {
    static final double TOLERANCE = 1e-4;

    private static final int SAMPLES = 5;
    private static final int STEPS = 6;
    private static final int FEATURES = 3;
    private static final Architecture NETWORK = new Architecture(
            STEPS,
            FEATURES,
            List.of(
                    new SizedLayer.TemporalBlock("block", FEATURES, 7, 2, 2),
                    new SizedLayer.Lstm("lstm", 7, 6, ForgetBias.of(0), 0),
                    new SizedLayer.Dropout(6, 0.2),
                    new SizedLayer.Gru("gru", 6, 5, 0.2),
                    new SizedLayer.Repeat(5, 3),
                    new SizedLayer.Lstm("masked", 5, 4, ForgetBias.of(0), 0.2),
                    new SizedLayer.Dense("dense", 4, 8, Activation.PRELU),
                    new SizedLayer.Dense("output", 8, 2, Activation.LINEAR)),
            3);

    private EngineCheck() {}

    /**
     * The largest difference in the outputs or in any gradient, as a share of the reference's largest value in the same
     * tensor, so that the faint gradients of the first layers count as much as the last. NaN if any value is.
     */
    static double difference(Engine engine, Engine reference) {
        List<float[]> found = pass(engine);
        List<float[]> expected = pass(reference);
        double worst = 0;
        for (int tensor = 0; tensor < expected.size(); tensor++) {
            double scale = Float.MIN_NORMAL;
            double gap = 0;
            for (int i = 0; i < expected.get(tensor).length; i++) {
                scale = Math.max(scale, Math.abs(expected.get(tensor)[i]));
                gap = Math.max(gap, Math.abs(expected.get(tensor)[i] - found.get(tensor)[i]));
            }
            worst = Math.max(worst, gap / scale);
        }
        return worst;
    }

    private static List<float[]> pass(Engine engine) {
        LearnerState start = LearnerState.start(InitialWeights.of(NETWORK, 1));
        try (Learner learner = engine.learner(NETWORK, UpdateRule.of(Training.Optimizer.ADAM), start)) {
            Batch batch = new RandomBatch();
            Gradients gradients = learner.gradients(batch);
            List<float[]> tensors = new ArrayList<>(List.of(learner.predict(batch), gradients.inputs()));
            for (Parameter parameter : NETWORK.parameters()) {
                tensors.add(gradients.weights().get(parameter.name()).data());
            }
            return tensors;
        }
    }

    private static final class RandomBatch implements Batch {
        @Override
        public int size() {
            return SAMPLES;
        }

        @Override
        public void read(int sample, float[] into, int offset, int stepStride, int featureStride) {
            for (int value = 0; value < STEPS * FEATURES; value++) {
                into[offset + value / FEATURES * stepStride + value % FEATURES * featureStride] =
                        (float) (4 * Noise.uniform(sample, value) - 2);
            }
        }

        @Override
        public boolean hasDropout() {
            return true;
        }

        @Override
        public double loss(int sample, float[] output, float[] gradient) {
            double loss = 0;
            for (int i = 0; i < NETWORK.outputSize(); i++) {
                gradient[i] = (float) (output[i] - Noise.uniform(SAMPLES + (long) sample, i));
                loss += gradient[i] * gradient[i] / 2;
            }
            return loss;
        }
    }
}
