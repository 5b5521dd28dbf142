package org.hydrobuild.engine.cpu.memory;

import java.util.List;
import java.util.function.IntBinaryOperator;

/**
 * Where the weights of one matrix product lie. They are kept in panels, {@code [panel][input][PANEL units]}, so that a
 * product reads them in order. A second copy of each part, {@code [panel][unit][PANEL inputs]}, serves the backward
 * pass. Padding units have weights of zero and get gradients of zero.
 *
 * @param parts the inputs, in groups that come from different tensors
 * @param biases where its biases lie; they add up
 */
public record Projection(int index, int offset, int units, int depth, List<Part> parts, int[] biases) {
    /**
     * Some inputs' weights in a named tensor.
     *
     * @param position gives the index in the tensor from the unit and the input
     * @param readsSample whether the inputs are the network's own, whose gradient training does not need
     */
    public record Source(String tensor, int inputs, IntBinaryOperator position, boolean readsSample) {
        /** The rows of a {@code [unit][input]} tensor, from {@code firstUnit} on. */
        public static Source rows(String tensor, int firstUnit, int inputs, boolean readsSample) {
            return new Source(tensor, inputs, (unit, input) -> (firstUnit + unit) * inputs + input, readsSample);
        }
    }

    /** A source, its first row in each panel, and the offset of its transposed copy. */
    public record Part(Source source, int first, int transposedAt) {}

    static int panelSize(int depth) {
        return Processor.roundUp(depth, Processor.BLOCK_HEIGHT) * Processor.PANEL;
    }

    /** The rows of a transposed panel: products take them in pairs. */
    public static int transposedDepth(int units) {
        return Processor.roundUp(units, 2);
    }

    public int panelSize() {
        return panelSize(depth);
    }

    public int panels() {
        return Processor.ceilDiv(units, Processor.PANEL);
    }

    public int panelAt(int panel) {
        return offset + panel * panelSize();
    }

    public int at(int input, int unit) {
        return panelAt(unit / Processor.PANEL) + input * Processor.PANEL + unit % Processor.PANEL;
    }

    /** Brings one panel's share of the transposed copies up to date. */
    public void transpose(int panel, Matrix weights, Matrix transposed, boolean ofSample) {
        int width = Processor.PANEL;
        int count = Math.min(width, units - panel * width);
        for (int p = 0; p < parts.size(); p++) {
            Part part = parts.get(p);
            int inputs =
                    part.source().readsSample() && !ofSample ? 0 : part.source().inputs();
            for (int input = 0; input < inputs; input += width) {
                int from = weights.offset() + panelAt(panel) + (part.first() + input) * width;
                int to = transposed.offset()
                        + part.transposedAt()
                        + input * transposedDepth(units)
                        + panel * width * width;
                for (int unit = 0; unit < count; unit++) {
                    copyColumn(
                            weights.data(),
                            from + unit,
                            transposed.data(),
                            to + unit * width,
                            Math.min(width, inputs - input));
                }
            }
        }
    }

    private static void copyColumn(float[] from, int fromAt, float[] to, int toAt, int count) {
        for (int i = 0; i < count; i++) {
            to[toAt + i] = from[fromAt + i * Processor.PANEL];
        }
    }
}
