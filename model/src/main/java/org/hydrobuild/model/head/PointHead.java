package org.hydrobuild.model.head;

import org.hydrobuild.model.graph.Value;

/** Each output of the body is a value. */
record PointHead(int width, ErrorLoss errors) implements Head {
    @Override
    public boolean isLinear() {
        return true;
    }

    @Override
    public float[] values(Input input) {
        return input.body();
    }

    @Override
    public void backward(Input input, float[] slopes, Input gradient) {
        System.arraycopy(slopes, 0, gradient.body(), 0, slopes.length);
    }

    @Override
    public double loss(Input input, Observed observed, Input gradient) {
        return errors.of(this, input, observed, gradient);
    }

    @Override
    public Value graph(GraphInput input) {
        return input.atIssue().apply(input.body());
    }
}
