package org.hydrobuild.training.fit;

import java.util.List;
import java.util.Map;
import org.hydrobuild.dsl.Activation;
import org.hydrobuild.engine.Architecture;
import org.hydrobuild.engine.Batch;
import org.hydrobuild.engine.Learner;
import org.hydrobuild.engine.LearnerState;
import org.hydrobuild.engine.SizedLayer;
import org.hydrobuild.engine.Tensor;
import org.hydrobuild.engine.UpdateRule;
import org.hydrobuild.engine.Weights;
import org.hydrobuild.engine.cpu.CpuEngine;
import org.hydrobuild.model.NetworkSpec;
import org.jspecify.annotations.Nullable;

/**
 * The weights of a head in training. They are the biases of a layer without input, on the CPU engine whichever has the
 * body, so that they move by the same optimiser. Their gradient is clipped on its own.
 */
final class HeadLearner implements AutoCloseable {
    private static final String BIAS = "head.bias";

    private final float[] weights;
    private final @Nullable Learner layer;

    HeadLearner(UpdateRule rule, LearnerState network) {
        weights = NetworkSpec.ofHead(network.weights()).clone();
        SizedLayer biases = new SizedLayer.Dense("head", 1, weights.length, Activation.LINEAR);
        layer = weights.length == 0
                ? null
                : new CpuEngine(1)
                        .learner(
                                new Architecture(1, 1, List.of(biases), 1),
                                rule,
                                new LearnerState(
                                        asLayer(network.weights()),
                                        asLayer(network.firstMoment()),
                                        asLayer(network.secondMoment()),
                                        network.updates()));
    }

    private static Weights asLayer(Weights network) {
        Tensor own = network.get(NetworkSpec.HEAD_WEIGHTS);
        int size = own.data().length;
        return new Weights(Map.of("head.weight", new Tensor(List.of(size, 1), new float[size]), BIAS, own));
    }

    /** The current weights, in an array that each step changes. */
    float[] weights() {
        return weights;
    }

    /** Makes one update, once the body has been through the batch. */
    void step(SampleBatch batch, double learningRate) {
        if (layer != null) {
            layer.step(new KnownGradient(batch.takeHeadGradient()), learningRate);
            System.arraycopy(layer.weights().get(BIAS).data(), 0, weights, 0, weights.length);
        }
    }

    /** The state of the whole network. */
    LearnerState join(LearnerState body) {
        if (layer == null) {
            return body;
        }
        LearnerState own = layer.state();
        return new LearnerState(
                NetworkSpec.join(body.weights(), weights.clone()),
                NetworkSpec.join(body.firstMoment(), own.firstMoment().get(BIAS).data()),
                NetworkSpec.join(
                        body.secondMoment(), own.secondMoment().get(BIAS).data()),
                body.updates());
    }

    @Override
    public void close() {
        if (layer != null) {
            layer.close();
        }
    }

    private record KnownGradient(float[] values) implements Batch {
        @Override
        public int size() {
            return 1;
        }

        @Override
        public void read(int sample, float[] into, int offset, int stepStride, int featureStride) {
            into[offset] = 0;
        }

        @Override
        public double loss(int sample, float[] output, float[] gradient) {
            System.arraycopy(values, 0, gradient, 0, values.length);
            return 0;
        }
    }
}
