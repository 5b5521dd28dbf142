package org.hydrobuild.engine.dl4j.layer;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;
import org.nd4j.linalg.ops.transforms.Transforms;

/** An LSTM for recurrent dropout, which DL4J's lacks. The gates are in DL4J's order. */
final class LstmCell implements Cell {
    private record Step(
            INDArray candidate, INDArray forget, INDArray output, INDArray input, INDArray before, INDArray tanh) {}

    private final Deque<Step> steps = new ArrayDeque<>();
    private @Nullable INDArray memory;
    private @Nullable INDArray byMemory;

    @Override
    public INDArray forward(INDArray inputTerm, INDArray recurrentTerm, INDArray previous) {
        long units = previous.size(1);
        INDArray gates = inputTerm.add(recurrentTerm);
        INDArray candidate = Transforms.tanh(Cell.gate(gates, 0, units), false);
        INDArray forget = Transforms.sigmoid(Cell.gate(gates, 1, units), false);
        INDArray output = Transforms.sigmoid(Cell.gate(gates, 2, units), false);
        INDArray input = Transforms.sigmoid(Cell.gate(gates, 3, units), false);
        INDArray before = memory == null ? Sequences.zeros(previous.shape()) : memory;
        memory = forget.mul(before).addi(input.mul(candidate));
        INDArray tanh = Transforms.tanh(memory, true);
        steps.push(new Step(candidate, forget, output, input, before, tanh));
        return output.mul(tanh);
    }

    @Override
    public StepGradient backward(INDArray byOutput) {
        Step step = steps.pop();
        INDArray byThisMemory = Cell.tanhSlope(step.tanh()).muli(step.output()).muli(byOutput);
        if (byMemory != null) {
            byThisMemory.addi(byMemory);
        }
        byMemory = byThisMemory.mul(step.forget());
        INDArray byGates = Nd4j.concat(
                1,
                Cell.tanhSlope(step.candidate()).muli(step.input()).muli(byThisMemory),
                Cell.sigmoidSlope(step.forget()).muli(step.before()).muli(byThisMemory),
                Cell.sigmoidSlope(step.output()).muli(step.tanh()).muli(byOutput),
                Cell.sigmoidSlope(step.input()).muli(step.candidate()).muli(byThisMemory));
        return new StepGradient(byGates, byGates, Sequences.zeros(byOutput.shape()));
    }
}
