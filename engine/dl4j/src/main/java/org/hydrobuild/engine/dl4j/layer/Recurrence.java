package org.hydrobuild.engine.dl4j.layer;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.hydrobuild.engine.Parameter;
import org.hydrobuild.engine.SizedLayer;
import org.jspecify.annotations.Nullable;
import org.nd4j.linalg.api.ndarray.INDArray;

/** Runs a {@link Cell} through time. The products with the weights, and the recurrent dropout, are here. */
final class Recurrence implements Operation {
    private final int layer;
    private final int units;
    private final Affine fromInput;
    private final Affine fromOutput;
    private final Supplier<Cell> cells;
    private @Nullable Pass last;

    /**
     * What the backward pass needs.
     *
     * @param recalled each step's previous output, after the mask
     */
    private record Pass(Cell cell, INDArray input, INDArray mask, INDArray recalled) {}

    /** The layer's parameters are the two weights, the input's bias, and perhaps a bias of the recurrent term. */
    Recurrence(SizedLayer layer, int index, DeviceMemory memory, Supplier<Cell> cells) {
        this.layer = index;
        this.units = layer.units();
        this.cells = cells;
        List<Parameter> own = layer.parameters();
        fromInput = new Affine(own.get(0), own.get(2), memory);
        fromOutput = new Affine(own.get(1), own.size() > 3 ? own.get(3) : null, memory);
    }

    @Override
    public INDArray forward(INDArray input, HostBatch batch) {
        long steps = input.size(0);
        INDArray previous = Sequences.zeros(batch.samples(), units);
        float[] factors = batch.masks().get(layer);
        INDArray mask = factors == null ? previous.add(1) : Sequences.upload(factors, previous.shape());
        Pass pass = new Pass(cells.get(), input, mask, Sequences.zeros(steps, batch.samples(), units));
        INDArray inputTerms = Sequences.ofRows(fromInput.apply(Sequences.rows(input)), steps);
        INDArray output = Sequences.zeros(steps, batch.samples(), units);
        for (long step = 0; step < steps; step++) {
            INDArray recalled = previous.mul(mask);
            Sequences.at(pass.recalled(), step).assign(recalled);
            previous = pass.cell().forward(Sequences.at(inputTerms, step), fromOutput.apply(recalled), previous);
            Sequences.at(output, step).assign(previous);
        }
        last = pass;
        return output;
    }

    @Override
    public INDArray backward(INDArray gradient) {
        Pass pass = Objects.requireNonNull(last);
        long steps = gradient.size(0);
        INDArray byInputTerms = Sequences.zeros(steps, gradient.size(1), fromInput.outputs());
        INDArray byRecurrentTerms = Sequences.zeros(byInputTerms.shape());
        INDArray fromLater = Sequences.zeros(gradient.size(1), units);
        for (long step = steps - 1; step >= 0; step--) {
            Cell.StepGradient by = pass.cell().backward(fromLater.addi(Sequences.at(gradient, step)));
            Sequences.at(byInputTerms, step).assign(by.inputTerm());
            Sequences.at(byRecurrentTerms, step).assign(by.recurrentTerm());
            fromLater =
                    by.previous().addi(fromOutput.byInput(by.recurrentTerm()).muli(pass.mask()));
        }
        fromInput.storeGradient(Sequences.rows(pass.input()), Sequences.rows(byInputTerms));
        fromOutput.storeGradient(Sequences.rows(pass.recalled()), Sequences.rows(byRecurrentTerms));
        return Sequences.ofRows(fromInput.byInput(Sequences.rows(byInputTerms)), steps);
    }

    /** A weight and its bias, applied to rows. */
    private static final class Affine {
        private final INDArray weight;
        private final INDArray weightGradient;
        private final @Nullable INDArray bias;
        private final @Nullable INDArray biasGradient;

        Affine(Parameter weight, @Nullable Parameter bias, DeviceMemory memory) {
            long[] shape = {weight.shape().get(0), weight.shape().get(1)};
            this.weight = memory.valuesOf(List.of(weight)).reshape('c', shape);
            this.weightGradient = memory.gradientOf(List.of(weight)).reshape('c', shape);
            this.bias = bias == null ? null : memory.valuesOf(List.of(bias));
            this.biasGradient = bias == null ? null : memory.gradientOf(List.of(bias));
        }

        long outputs() {
            return weight.size(0);
        }

        INDArray apply(INDArray rows) {
            INDArray product = rows.mmul(weight.transpose());
            return bias == null ? product : product.addiRowVector(bias);
        }

        INDArray byInput(INDArray byOutput) {
            return byOutput.mmul(weight);
        }

        void storeGradient(INDArray rows, INDArray byOutput) {
            weightGradient.assign(byOutput.transpose().mmul(rows));
            if (biasGradient != null) {
                biasGradient.assign(byOutput.sum(0));
            }
        }
    }
}
