package org.hydrobuild.engine.cpu.layer;

import org.hydrobuild.engine.cpu.kernel.Kernels;
import org.hydrobuild.engine.cpu.memory.Matrix;

/** What a recurrent layer does between its matrix products, on its {@link org.hydrobuild.engine.cpu.kernel.Tape}. */
interface Cell {
    /** From the gates' sums in the block at {@code at}, gives their values, the next block's memory and the output. */
    void forward(Kernels kernels, float[] tape, int at, Matrix output, int count);

    /**
     * Gives the gradients of the gates' sums, {@code gatePitch} values apart.
     *
     * @param carried three parts: the output's gradient; the memory's, which is moved back one step; and spare room
     */
    void backward(
            Kernels kernels,
            float[] tape,
            int at,
            Matrix carried,
            float[] gates,
            int gatesAt,
            int gatePitch,
            int count);
}
