package org.hydrobuild.engine.dl4j;

import java.util.Arrays;
import java.util.function.Supplier;
import org.hydrobuild.engine.Architecture;
import org.hydrobuild.engine.Batch;
import org.hydrobuild.engine.Gradients;
import org.hydrobuild.engine.Inputs;
import org.hydrobuild.engine.Learner;
import org.hydrobuild.engine.LearnerState;
import org.hydrobuild.engine.SizedLayer;
import org.hydrobuild.engine.UpdateRule;
import org.hydrobuild.engine.Weights;
import org.hydrobuild.engine.dl4j.layer.DeviceMemory;
import org.hydrobuild.engine.dl4j.layer.HostBatch;
import org.hydrobuild.engine.dl4j.layer.Network;
import org.hydrobuild.engine.dl4j.layer.Sequences;
import org.hydrobuild.engine.dl4j.layer.WeightLayout;
import org.nd4j.linalg.api.ndarray.INDArray;

/** Weights, gradients and moments stay on the device; a step sends a batch there and fetches its outputs. */
final class Dl4jLearner implements Learner {
    /** Predictions are made in parts whose widest layer holds about this many values. */
    private static final long VALUES_AT_ONCE = 1 << 20;

    private final Architecture architecture;
    private final DeviceMemory memory;
    private final Network network;
    private final Optimiser optimiser;
    private final Prefetcher prefetcher;
    private final PeriodicCollector collector;
    private final Workspaces workspaces = new Workspaces();
    private int samplesAtOnce;

    Dl4jLearner(Architecture architecture, UpdateRule rule, LearnerState state, PeriodicCollector collector) {
        this.architecture = architecture;
        this.collector = collector;
        WeightLayout layout = new WeightLayout(architecture);
        INDArray parameters = layout.upload(state.weights());
        memory = new DeviceMemory(layout, parameters, Sequences.zeros(parameters.length()), workspaces.forLayers);
        network = new Network(architecture, memory);
        optimiser = new Optimiser(rule, layout, state);
        prefetcher = new Prefetcher(architecture);
        long widest =
                architecture.layers().stream().mapToInt(SizedLayer::units).reduce(architecture.features(), Math::max);
        long steps = Math.max(architecture.steps(), architecture.outputSteps());
        samplesAtOnce = (int) Math.max(1, VALUES_AT_ONCE / (widest * steps));
    }

    @Override
    public double step(Batch batch, double learningRate) {
        HostBatch host = prefetcher.take(batch);
        double loss = onDevice(batch.size(), () -> {
            Outcome outcome = forwardAndBack(batch, host);
            optimiser.update(memory.parameters(), memory.gradient(), learningRate);
            return outcome.loss();
        });
        samplesAtOnce = Math.max(samplesAtOnce, batch.size());
        return loss;
    }

    @Override
    public void prefetch(Batch batch) {
        prefetcher.start(batch);
    }

    @Override
    public Gradients gradients(Batch batch) {
        HostBatch host = HostBatch.read(architecture, batch, 0, batch.size());
        return onDevice(batch.size(), () -> {
            Outcome outcome = forwardAndBack(batch, host);
            float[] inputs = Sequences.bySample(outcome.byInputs());
            return new Gradients(outcome.loss(), memory.layout().download(memory.gradient()), inputs);
        });
    }

    @Override
    public float[] predict(Inputs inputs) {
        int size = architecture.outputSize();
        float[] outputs = new float[Math.multiplyExact(inputs.size(), size)];
        for (int first = 0; first < inputs.size(); first += samplesAtOnce) {
            int samples = Math.min(samplesAtOnce, inputs.size() - first);
            HostBatch host = HostBatch.read(architecture, inputs, first, samples);
            float[] part = onDevice(samples, () -> Sequences.bySample(network.forward(host)));
            System.arraycopy(part, 0, outputs, first * size, part.length);
        }
        return outputs;
    }

    @Override
    public Weights weights() {
        return memory.layout().download(memory.parameters());
    }

    @Override
    public LearnerState state() {
        return optimiser.state(weights());
    }

    @Override
    public void close() {
        prefetcher.close();
        workspaces.release();
        optimiser.release();
        memory.parameters().close();
        memory.gradient().close();
    }

    private <T> T onDevice(int samples, Supplier<T> pass) {
        collector.collectIfDue();
        return OutOfMemory.advise(samples, () -> workspaces.during(pass));
    }

    /** Asks the batch for its loss, which is how every loss comes to be the same on each engine. */
    private Outcome forwardAndBack(Batch batch, HostBatch host) {
        INDArray output = network.forward(host);
        float[] outputs = Sequences.bySample(output);
        float[] gradients = new float[outputs.length];
        int size = architecture.outputSize();
        double loss = 0;
        for (int sample = 0; sample < batch.size(); sample++) {
            float[] gradient = new float[size];
            loss += batch.loss(sample, Arrays.copyOfRange(outputs, sample * size, (sample + 1) * size), gradient);
            System.arraycopy(gradient, 0, gradients, sample * size, size);
        }
        INDArray bySample = Sequences.upload(gradients, batch.size(), output.size(0), output.size(2));
        return new Outcome(loss, network.backward(bySample.permute(1, 0, 2).dup('c')));
    }

    private record Outcome(double loss, INDArray byInputs) {}
}
