package org.hydrobuild.engine.dl4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.deeplearning4j.nn.conf.GradientNormalization;
import org.deeplearning4j.nn.conf.NeuralNetConfiguration;
import org.deeplearning4j.nn.conf.RNNFormat;
import org.deeplearning4j.nn.conf.layers.Convolution1DLayer;
import org.deeplearning4j.nn.conf.layers.DenseLayer;
import org.deeplearning4j.nn.conf.layers.LSTM;
import org.deeplearning4j.nn.conf.layers.Layer;
import org.deeplearning4j.nn.conf.layers.PReLULayer;
import org.deeplearning4j.nn.gradient.Gradient;
import org.deeplearning4j.nn.multilayer.MultiLayerNetwork;
import org.deeplearning4j.nn.workspace.LayerWorkspaceMgr;
import org.hydrobuild.dsl.Training;
import org.hydrobuild.engine.Architecture;
import org.hydrobuild.engine.InitialWeights;
import org.hydrobuild.engine.Learner;
import org.hydrobuild.engine.LearnerState;
import org.hydrobuild.engine.UpdateRule;
import org.hydrobuild.engine.Weights;
import org.hydrobuild.engine.contract.PyTorchCase;
import org.hydrobuild.engine.dl4j.layer.HostBatch;
import org.hydrobuild.engine.dl4j.layer.Sequences;
import org.hydrobuild.engine.dl4j.layer.WeightLayout;
import org.junit.jupiter.api.Test;
import org.nd4j.linalg.activations.Activation;
import org.nd4j.linalg.api.buffer.DataType;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.api.ops.DynamicCustomOp;
import org.nd4j.linalg.factory.Nd4j;
import org.nd4j.linalg.learning.GradientUpdater;
import org.nd4j.linalg.learning.config.Adam;
import org.nd4j.linalg.learning.config.IUpdater;
import org.nd4j.linalg.learning.config.Nadam;
import org.nd4j.linalg.learning.config.Sgd;

/** One test for each part that this engine has of its own. When one fails, DL4J's part may have come to serve. */
class WhereDl4jDiffersTest {
    private static final UpdateRule ADAM = UpdateRule.of(Training.Optimizer.ADAM);

    @Test
    void itsAdamIsPyTorchsButItsNadamIsNot() {
        assertThat(distanceAfterFiveSteps(new Adam(0.01), "Adam")).isLessThan(2e-5);
        assertThat(distanceAfterFiveSteps(new Nadam(0.01), "NAdam")).isGreaterThan(1e-2);
    }

    private static double distanceAfterFiveSteps(IUpdater stock, String name) {
        PyTorchCase mlp = PyTorchCase.MLP;
        WeightLayout layout = new WeightLayout(mlp.architecture());
        INDArray weights = layout.upload(mlp.tensors("weights"));
        GradientUpdater<?> updater = updater(stock, weights.length());
        for (int step = 0; step < 5; step++) {
            LearnerState state = LearnerState.start(layout.download(weights));
            try (Learner learner = new Dl4jEngine().learner(mlp.architecture(), ADAM, state)) {
                INDArray gradient = layout.upload(learner.gradients(mlp.batch()).weights());
                updater.applyUpdater(gradient, step, 0);
                weights.subi(gradient);
            }
        }
        return distance(weights, layout.upload(mlp.tensors("weightsAfter5StepsOf" + name)));
    }

    /** PyTorch's first step is g / (|g| + 1e-8) times the rate, so one half for a gradient of 1e-8. */
    @Test
    void itsAdamDampsFaintGradientsMoreUnlessEpsilonIsScaled() {
        Architecture line = Architecture.of(List.of(), 1, 1, 1, 1, 1);
        INDArray stock = Nd4j.createFromArray(1e-8f, 1e-8f);
        updater(new Adam(1), 2).applyUpdater(stock, 0, 0);
        assertThat(stock.getDouble(0)).isLessThan(0.04);

        INDArray weights = Sequences.zeros(2);
        new Optimiser(ADAM, new WeightLayout(line), LearnerState.start(InitialWeights.of(line, 1)))
                .update(weights, Nd4j.createFromArray(1e-8f, 1e-8f), 1);
        assertThat(weights.getDouble(0)).isCloseTo(-0.5, within(1e-4));
    }

    @Test
    void itsGruMatchesOnlyWhileTheResetGateStaysOpen() {
        assertThat(distanceOfGru(30)).isLessThan(1e-5);
        assertThat(distanceOfGru(0)).isGreaterThan(1e-2);
    }

    /** On the reference's GRU, whose values the contract shows this engine to give, with the reset bias raised. */
    private static double distanceOfGru(float raise) {
        PyTorchCase reference = PyTorchCase.all().stream()
                .filter(each -> each.key().equals("gru"))
                .findFirst()
                .orElseThrow();
        Architecture gru =
                new Architecture(7, 3, reference.architecture().layers().subList(0, 1), 7);
        Weights weights = reference.tensors("weights");
        for (int unit = 0; unit < 5; unit++) {
            weights.get("gru.bias_ih").data()[unit] += raise;
        }
        int samples = reference.batch().size();
        Function<String, INDArray> tensor =
                name -> Nd4j.createFromArray(weights.get("gru." + name).data());
        INDArray stock = Sequences.zeros(7, samples, 5);
        Nd4j.exec(DynamicCustomOp.builder("gru")
                .addInputs(
                        Sequences.upload(
                                HostBatch.read(gru, reference.batch(), 0, samples)
                                        .inputs(),
                                7,
                                samples,
                                3),
                        Sequences.zeros(samples, 5),
                        tensor.apply("weight_ih").reshape(15, 3).transpose().dup('c'),
                        tensor.apply("weight_hh").reshape(15, 5).transpose().dup('c'),
                        tensor.apply("bias_ih").add(tensor.apply("bias_hh")))
                .addOutputs(stock)
                .build());
        try (Learner learner = new Dl4jEngine().learner(gru, ADAM, LearnerState.start(weights))) {
            return distance(
                    Nd4j.createFromArray(Sequences.bySample(stock)),
                    Nd4j.createFromArray(learner.predict(reference.batch())));
        }
    }

    @Test
    void theDropoutOfItsLstmNeverReachesTheRecurrentPath() {
        MultiLayerNetwork network = network(new LSTM.Builder()
                .nIn(2)
                .nOut(8)
                .activation(Activation.TANH)
                .dropOut(0.5)
                .build());
        INDArray input = Nd4j.ones(DataType.FLOAT, 4, 2, 6);
        network.getParam("0_b").assign(0.5);
        assertThat(distance(network.output(input, true), network.output(input, false)))
                .isGreaterThan(1e-3);
        network.getParam("0_W").assign(0);
        assertThat(distance(network.output(input, true), network.output(input, false)))
                .isZero();
    }

    @Test
    void itsConvolutionLeavesItsDropoutOutOfTheBackwardPass() {
        MultiLayerNetwork network = network(new Convolution1DLayer.Builder(1)
                .nIn(1)
                .nOut(1)
                .rnnDataFormat(RNNFormat.NCW)
                .activation(Activation.IDENTITY)
                .dropOut(0.5)
                .build());
        network.getParam("0_W").assign(1);
        INDArray ones = Nd4j.ones(DataType.FLOAT, 1, 1, 64);
        LayerWorkspaceMgr none = LayerWorkspaceMgr.noWorkspaces();
        // With inputs and a weight of one, the output is the mask, and so should the gradient be.
        assertThat(download(network.getLayer(0).activate(ones.dup(), true, none)))
                .containsOnly(0, 2);
        assertThat(download(
                        network.getLayer(0).backpropGradient(ones.dup(), none).getSecond()))
                .containsOnly(1);
    }

    @Test
    void itsPreluCannotLearnFromMoreThan64Samples() {
        MultiLayerNetwork network =
                network(new PReLULayer.Builder().inputShape(3).nIn(3).nOut(3).build());
        IntFunction<INDArray> backward = samples -> {
            INDArray ones = Nd4j.ones(DataType.FLOAT, samples, 3);
            LayerWorkspaceMgr none = LayerWorkspaceMgr.noWorkspaces();
            network.getLayer(0).activate(ones, true, none);
            return network.getLayer(0).backpropGradient(ones.dup(), none).getSecond();
        };
        assertThat(download(backward.apply(64))).containsOnly(1);
        assertThatThrownBy(() -> backward.apply(65)).hasMessageContaining("prelu_bp");
    }

    @Test
    void itClipsEachLayerAndNotTheWhole() {
        Supplier<Layer> dense = () -> new DenseLayer.Builder()
                .nIn(2)
                .nOut(2)
                .activation(Activation.IDENTITY)
                .gradientNormalization(GradientNormalization.ClipL2PerLayer)
                .gradientNormalizationThreshold(0.01)
                .build();
        MultiLayerNetwork network = network(dense.get(), dense.get());
        INDArray ones = Nd4j.ones(DataType.FLOAT, 1, 2);
        LayerWorkspaceMgr none = LayerWorkspaceMgr.noWorkspaces();
        network.setInput(ones);
        network.feedForward(true, false);
        Gradient gradient = network.backpropGradient(ones.dup(), none).getFirst();
        network.getUpdater().update(network, gradient, 0, 0, 1, none);
        assertThat(gradient.gradient().norm2Number().doubleValue()).isCloseTo(0.01 * Math.sqrt(2), within(1e-6));
    }

    private static MultiLayerNetwork network(Layer... layers) {
        MultiLayerNetwork network = new MultiLayerNetwork(new NeuralNetConfiguration.Builder()
                .seed(1)
                .updater(new Sgd(1))
                .list(layers)
                .build());
        network.init();
        network.initGradientsView();
        return network;
    }

    private static GradientUpdater<?> updater(IUpdater stock, long size) {
        return stock.instantiate(Map.of("M", Sequences.zeros(size), "V", Sequences.zeros(size)), false);
    }

    private static float[] download(INDArray array) {
        return array.dup('c').data().asFloat();
    }

    private static double distance(INDArray first, INDArray second) {
        return first.sub(second).normmaxNumber().doubleValue();
    }
}
