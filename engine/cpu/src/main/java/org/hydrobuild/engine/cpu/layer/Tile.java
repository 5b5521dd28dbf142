package org.hydrobuild.engine.cpu.layer;

import java.util.Arrays;
import org.hydrobuild.engine.Batch;
import org.hydrobuild.engine.DropoutMask;
import org.hydrobuild.engine.Inputs;
import org.hydrobuild.engine.cpu.kernel.Kernels;
import org.hydrobuild.engine.cpu.memory.Arena;
import org.hydrobuild.engine.cpu.memory.Matrix;
import org.jspecify.annotations.Nullable;

/** A few samples on their way through a network, and all the memory that this takes. One thread uses it at a time. */
public final class Tile {
    private final Network network;
    private final Kernels kernels;
    private final Arena arena;
    private final int capacity;
    private final boolean learns;
    private final Matrix[] values;
    private final @Nullable Matrix[] gradients;
    private final long[] dropoutKeys;
    private final float[] sampleInput;
    private final float[] sampleOutput;
    private final float[] sampleGradient;
    private final Operation[] operations;
    private int samples;
    private boolean hasDropout;

    /** A tile that {@code learns} keeps what a backward pass needs. */
    public Tile(Network network, Kernels kernels, Arena arena, int capacity, boolean learns) {
        this.network = network;
        this.kernels = kernels;
        this.arena = arena;
        this.capacity = capacity;
        this.learns = learns;
        values = network.buffers().stream()
                .map(buffer -> arena.matrix(buffer.slots() * capacity, buffer.stride()))
                .toArray(Matrix[]::new);
        gradients = new Matrix[values.length];
        dropoutKeys = new long[capacity];
        sampleInput = new float[network.input().slots() * network.input().width()];
        sampleOutput = new float[network.architecture().outputSize()];
        sampleGradient = new float[sampleOutput.length];
        operations = network.operationsOn(this);
    }

    /** Runs the samples {@code [first, first + count)} forward. */
    void forward(Inputs inputs, int first, int count) {
        samples = count;
        hasDropout = inputs.hasDropout();
        Matrix input = values(network.input());
        int features = network.input().width();
        for (int sample = 0; sample < count; sample++) {
            // Readers write one feature at a time, and a sample's steps lie so far apart that they evict each other.
            inputs.read(first + sample, sampleInput, 0, features, 1);
            for (int step = 0; step < network.input().slots(); step++) {
                System.arraycopy(sampleInput, step * features, input.data(), input.at(step * count + sample), features);
            }
            dropoutKeys[sample] = hasDropout ? inputs.dropoutKey(first + sample) : 0;
        }
        for (Operation operation : operations) {
            operation.forward();
        }
    }

    /** Runs samples forward, and puts their outputs in their places among those of all the inputs. */
    public void predict(Inputs inputs, int first, int count, float[] outputs) {
        forward(inputs, first, count);
        for (int sample = 0; sample < count; sample++) {
            export(network.output(), values(network.output()), sample, outputs, (first + sample) * sampleOutput.length);
        }
    }

    /** Runs samples forward and back, and returns their part of the loss. */
    public double learn(Batch batch, int first, int count, BackwardPass pass) {
        forward(batch, first, count);
        Buffer output = network.output();
        Matrix gradient = gradient(output);
        gradient.clear(0, rows(output));
        double loss = 0;
        for (int sample = 0; sample < count; sample++) {
            export(output, values(output), sample, sampleOutput, 0);
            Arrays.fill(sampleGradient, 0f);
            loss += batch.loss(first + sample, sampleOutput, sampleGradient);
            for (int slot = 0; slot < output.slots(); slot++) {
                int at = gradient.at(slot * count + sample);
                System.arraycopy(sampleGradient, slot * output.width(), gradient.data(), at, output.width());
            }
        }
        for (int operation = operations.length - 1; operation >= 0; operation--) {
            operations[operation].backward(pass);
        }
        return loss;
    }

    /** Puts the gradients of the inputs in their places among those of the whole batch. */
    public void exportInputGradients(int first, float[] into) {
        Buffer input = network.input();
        for (int sample = 0; sample < samples; sample++) {
            export(input, gradient(input), sample, into, (first + sample) * input.slots() * input.width());
        }
    }

    private void export(Buffer buffer, Matrix from, int sample, float[] into, int at) {
        for (int slot = 0; slot < buffer.slots(); slot++) {
            System.arraycopy(
                    from.data(), from.at(slot * samples + sample), into, at + slot * buffer.width(), buffer.width());
        }
    }

    /** Writes a layer's dropout factors at one step, a row for each sample. */
    void drawMasks(int layer, double rate, int step, int units, Matrix into, int row) {
        for (int sample = 0; sample < samples; sample++) {
            DropoutMask mask = DropoutMask.of(dropoutKeys[sample], layer, rate);
            int at = into.at(row + sample);
            for (int unit = 0; unit < units; unit++) {
                into.data()[at + unit] = mask.factor(step, unit);
            }
        }
    }

    Matrix allocate(int rowsPerSample, int stride) {
        return arena.matrix(rowsPerSample * capacity, stride);
    }

    Matrix values(Buffer buffer) {
        return values[buffer.index()];
    }

    /** Made on first use, since prediction needs none and training not all. */
    Matrix gradient(Buffer buffer) {
        Matrix gradient = gradients[buffer.index()];
        if (gradient == null) {
            gradient = allocate(buffer.slots(), buffer.stride());
            gradients[buffer.index()] = gradient;
        }
        return gradient;
    }

    int rows(Buffer buffer) {
        return buffer.slots() * samples;
    }

    /** The values of a buffer, padding included. */
    int count(Buffer buffer) {
        return rows(buffer) * buffer.stride();
    }

    Kernels kernels() {
        return kernels;
    }

    public int capacity() {
        return capacity;
    }

    int samples() {
        return samples;
    }

    boolean learns() {
        return learns;
    }

    boolean hasDropout() {
        return hasDropout;
    }
}
