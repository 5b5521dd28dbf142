package org.hydrobuild.engine.dl4j.layer;

import org.jspecify.annotations.Nullable;
import org.nd4j.linalg.api.ndarray.INDArray;

/** Applies the masks that all engines share. DL4J's own dropout draws from ND4J's generator instead. */
final class Dropout implements Operation {
    private final int layer;
    private @Nullable INDArray mask;

    Dropout(int layer) {
        this.layer = layer;
    }

    @Override
    public INDArray forward(INDArray input, HostBatch batch) {
        float[] factors = batch.masks().get(layer);
        mask = factors == null ? null : Sequences.upload(factors, input.shape());
        return masked(input);
    }

    @Override
    public INDArray backward(INDArray gradient) {
        return masked(gradient);
    }

    private INDArray masked(INDArray values) {
        return mask == null ? values : values.mul(mask);
    }
}
