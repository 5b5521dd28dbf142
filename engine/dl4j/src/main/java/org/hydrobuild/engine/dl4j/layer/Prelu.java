package org.hydrobuild.engine.dl4j.layer;

import java.util.List;
import java.util.Objects;
import org.hydrobuild.engine.Parameter;
import org.jspecify.annotations.Nullable;
import org.nd4j.linalg.api.buffer.DataType;
import org.nd4j.linalg.api.ndarray.INDArray;

/** A ReLU with a slope for each unit. The backward pass of DL4J's own refuses more than 64 rows. */
final class Prelu implements Operation {
    private final INDArray slopes;
    private final INDArray slopeGradient;
    private @Nullable Pass last;

    /** As rows: the inputs that are below zero, and what each input was multiplied by. */
    private record Pass(INDArray negatives, INDArray factors) {}

    Prelu(Parameter slope, DeviceMemory memory) {
        slopes = memory.valuesOf(List.of(slope));
        slopeGradient = memory.gradientOf(List.of(slope));
    }

    @Override
    public INDArray forward(INDArray input, HostBatch batch) {
        INDArray rows = Sequences.rows(input);
        INDArray below = rows.lte(0).castTo(DataType.FLOAT);
        last = new Pass(rows.mul(below), below.mulRowVector(slopes).addi(below.rsub(1)));
        return Sequences.ofRows(rows.mul(last.factors()), input.size(0));
    }

    @Override
    public INDArray backward(INDArray gradient) {
        Pass pass = Objects.requireNonNull(last);
        INDArray rows = Sequences.rows(gradient);
        slopeGradient.assign(rows.mul(pass.negatives()).sum(0));
        return Sequences.ofRows(rows.mul(pass.factors()), gradient.size(0));
    }
}
