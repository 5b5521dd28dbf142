package org.hydrobuild.engine.dl4j.layer;

import org.nd4j.linalg.api.ndarray.INDArray;

/** Drops the steps on which nothing later depends. */
final class LastSteps implements Operation {
    private final int kept;
    private long steps;

    LastSteps(int kept) {
        this.kept = kept;
    }

    @Override
    public INDArray forward(INDArray input, HostBatch batch) {
        steps = input.size(0);
        return steps == kept
                ? input
                : Sequences.range(input, steps - kept, steps).dup('c');
    }

    @Override
    public INDArray backward(INDArray gradient) {
        if (steps == kept) {
            return gradient;
        }
        INDArray whole = Sequences.zeros(steps, gradient.size(1), gradient.size(2));
        Sequences.range(whole, steps - kept, steps).assign(gradient);
        return whole;
    }
}
