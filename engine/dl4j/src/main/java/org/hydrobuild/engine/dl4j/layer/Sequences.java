package org.hydrobuild.engine.dl4j.layer;

import org.nd4j.linalg.api.buffer.DataType;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;
import org.nd4j.linalg.indexing.NDArrayIndex;

/** Views and copies of {@code [step][sample][unit]} arrays. */
public final class Sequences {
    private Sequences() {}

    public static INDArray upload(float[] values, long... shape) {
        return Nd4j.createFromArray(values).reshape('c', shape);
    }

    public static INDArray zeros(long... shape) {
        return Nd4j.zeros(DataType.FLOAT, shape);
    }

    /** On the host, as {@code [sample][step][unit]}. */
    public static float[] bySample(INDArray sequence) {
        // A buffer may be longer than a view of it, and in another order.
        return sequence.permute(1, 0, 2).dup('c').data().asFloat();
    }

    /** One row for each step of each sample. */
    static INDArray rows(INDArray sequence) {
        return sequence.reshape('c', sequence.size(0) * sequence.size(1), sequence.size(2));
    }

    /** The inverse of {@link #rows}, from a matrix in any order. */
    static INDArray ofRows(INDArray rows, long steps) {
        return rows.dup('c').reshape('c', steps, rows.size(0) / steps, rows.size(1));
    }

    /** A view of a range of the first dimension. */
    static INDArray range(INDArray array, long from, long to) {
        return array.get(NDArrayIndex.interval(from, to));
    }

    /** A view of one step, as {@code [sample][unit]}. */
    static INDArray at(INDArray sequence, long step) {
        return sequence.get(NDArrayIndex.point(step), NDArrayIndex.all(), NDArrayIndex.all());
    }
}
