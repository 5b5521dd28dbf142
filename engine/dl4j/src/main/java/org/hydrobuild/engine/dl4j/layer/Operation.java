package org.hydrobuild.engine.dl4j.layer;

import org.nd4j.linalg.api.ndarray.INDArray;

/** A map from a sequence to a sequence, which remembers its last pass until the workspace closes. */
interface Operation {
    /** Leaves its input unchanged. */
    INDArray forward(INDArray input, HostBatch batch);

    /** Overwrites the gradients of its own parameters, and returns the gradient by its input. */
    INDArray backward(INDArray gradient);
}
