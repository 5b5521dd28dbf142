package org.hydrobuild.engine.dl4j.layer;

import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.indexing.NDArrayIndex;

/** The gates of a recurrent layer through one pass. Arrays are {@code [sample][gate][unit]}, as matrices. */
interface Cell {
    /** The next output, from the input's and the previous output's terms of the gates. */
    INDArray forward(INDArray inputTerm, INDArray recurrentTerm, INDArray previous);

    /** Takes back the latest step that is left, given the gradient by its output. */
    StepGradient backward(INDArray byOutput);

    /**
     * The gradients by the arguments of {@link #forward}.
     *
     * @param previous leaves out the path through the recurrent term
     */
    record StepGradient(INDArray inputTerm, INDArray recurrentTerm, INDArray previous) {}

    /** A copy of the columns of one gate. */
    static INDArray gate(INDArray gates, long gate, long units) {
        return gates.get(NDArrayIndex.all(), NDArrayIndex.interval(gate * units, (gate + 1) * units))
                .dup('c');
    }

    static INDArray sigmoidSlope(INDArray sigmoid) {
        return sigmoid.rsub(1).muli(sigmoid);
    }

    static INDArray tanhSlope(INDArray tanh) {
        return tanh.mul(tanh).rsubi(1);
    }
}
