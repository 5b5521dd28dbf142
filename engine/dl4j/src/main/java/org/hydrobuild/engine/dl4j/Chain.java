package org.hydrobuild.engine.dl4j;

import java.util.List;
import org.nd4j.linalg.api.ndarray.INDArray;

/** Stages, one after the other. */
record Chain(List<Stage> stages) implements Stage {
    @Override
    public INDArray forward(INDArray input, HostBatch batch) {
        INDArray values = input;
        for (Stage stage : stages) {
            values = stage.forward(values, batch);
        }
        return values;
    }

    @Override
    public INDArray backward(INDArray gradient) {
        INDArray values = gradient;
        for (int index = stages.size() - 1; index >= 0; index--) {
            values = stages.get(index).backward(values);
        }
        return values;
    }
}
