package org.hydrobuild.engine.dl4j.layer;

import java.util.List;
import org.nd4j.linalg.api.ndarray.INDArray;

/** Operations, one after the other. */
record Chain(List<Operation> operations) implements Operation {
    @Override
    public INDArray forward(INDArray input, HostBatch batch) {
        INDArray values = input;
        for (Operation operation : operations) {
            values = operation.forward(values, batch);
        }
        return values;
    }

    @Override
    public INDArray backward(INDArray gradient) {
        INDArray values = gradient;
        for (int index = operations.size() - 1; index >= 0; index--) {
            values = operations.get(index).backward(values);
        }
        return values;
    }
}
