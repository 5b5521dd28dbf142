package org.hydrobuild.engine.dl4j.layer;

import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;

/** Copies a sequence of one step. */
record Repeat(int times) implements Operation {
    @Override
    public INDArray forward(INDArray input, HostBatch batch) {
        return Nd4j.tile(input, times, 1, 1);
    }

    @Override
    public INDArray backward(INDArray gradient) {
        return gradient.sum(true, 0);
    }
}
