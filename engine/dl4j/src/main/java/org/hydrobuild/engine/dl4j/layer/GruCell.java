package org.hydrobuild.engine.dl4j.layer;

import java.util.ArrayDeque;
import java.util.Deque;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;
import org.nd4j.linalg.ops.transforms.Transforms;

/** PyTorch's GRU. DL4J has no such layer, and ND4J's operation resets the state before its product with the weights. */
final class GruCell implements Cell {
    private record Step(INDArray reset, INDArray carry, INDArray recalled, INDArray candidate, INDArray gap) {}

    private final Deque<Step> steps = new ArrayDeque<>();

    @Override
    public INDArray forward(INDArray inputTerm, INDArray recurrentTerm, INDArray previous) {
        long units = previous.size(1);
        INDArray gates = inputTerm.add(recurrentTerm);
        INDArray reset = Transforms.sigmoid(Cell.gate(gates, 0, units), false);
        INDArray carry = Transforms.sigmoid(Cell.gate(gates, 1, units), false);
        INDArray recalled = Cell.gate(recurrentTerm, 2, units);
        INDArray candidate = Transforms.tanh(Cell.gate(inputTerm, 2, units).addi(reset.mul(recalled)), false);
        INDArray gap = previous.sub(candidate);
        steps.push(new Step(reset, carry, recalled, candidate, gap));
        return carry.mul(gap).addi(candidate);
    }

    @Override
    public StepGradient backward(INDArray byOutput) {
        Step step = steps.pop();
        INDArray carried = byOutput.mul(step.carry());
        INDArray byCandidate = Cell.tanhSlope(step.candidate()).muli(byOutput.sub(carried));
        INDArray byReset = Cell.sigmoidSlope(step.reset()).muli(step.recalled()).muli(byCandidate);
        INDArray byCarry = Cell.sigmoidSlope(step.carry()).muli(step.gap()).muli(byOutput);
        return new StepGradient(
                Nd4j.concat(1, byReset, byCarry, byCandidate),
                Nd4j.concat(1, byReset, byCarry, byCandidate.mul(step.reset())),
                carried);
    }
}
