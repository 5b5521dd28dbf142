package org.hydrobuild.model.head;

/**
 * What one part of a runoff head computes from, or its gradient. Each part counts its own outputs of the body, and its
 * own weights, from zero.
 *
 * @param body a row for each step
 * @param measured the {@link RunoffInputs}, with a row for each step
 */
record Operands(Block body, Block measured, Block weights) {
    static Operands of(Head.Input input, int width, int columns) {
        return new Operands(
                new Block(input.body(), width, 0), new Block(input.unscaled(), columns, 0), Block.of(input.weights()));
    }

    /** Those of the part that follows one with so many outputs and weights. */
    Operands after(int outputs, int ownWeights) {
        return new Operands(body.from(outputs), measured, weights.from(ownWeights));
    }
}
