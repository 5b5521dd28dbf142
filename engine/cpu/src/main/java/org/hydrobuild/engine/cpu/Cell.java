package org.hydrobuild.engine.cpu;

/**
 * What a recurrent layer does between its matrix products. It works on a tape with one block for each step, and a block
 * has five parts of {@code [sample][unit]}: four gates, and the memory that the step starts from.
 */
interface Cell {
    int GATES = 4;
    int MEMORY = 4;
    int PARTS = 5;
    int NEXT_MEMORY = PARTS + MEMORY;

    /** From the gates' sums in the block at {@code at}, gives their values, the next block's memory and the output. */
    void forward(Arithmetic arithmetic, float[] tape, int at, Matrix output, int count);

    /**
     * Gives the gradients of the gates' sums, {@code gatePitch} values apart.
     *
     * @param carried three parts: the output's gradient; the memory's, which is moved back one step; and spare room
     */
    void backward(
            Arithmetic arithmetic,
            float[] tape,
            int at,
            Matrix carried,
            float[] gates,
            int gatesAt,
            int gatePitch,
            int count);
}
