package org.hydrobuild.model.head;

import java.util.List;
import org.hydrobuild.model.graph.Value;

/** The body gives each value followed by its quantiles, which learn by the pinball loss (Koenker and Bassett 1978). */
record QuantileHead(int outputs, ErrorLoss errors, List<Double> levels) implements Head {
    @Override
    public int width() {
        return outputs * units();
    }

    private int units() {
        return 1 + levels.size();
    }

    @Override
    public boolean isLinear() {
        return true;
    }

    @Override
    public boolean hasQuantiles() {
        return true;
    }

    @Override
    public float[] values(Input input) {
        return take(input.body(), 0, 1);
    }

    @Override
    public float[] quantiles(Input input) {
        return take(input.body(), 1, levels.size());
    }

    private float[] take(float[] body, int first, int count) {
        float[] taken = new float[body.length / units() * count];
        for (int i = 0; i < taken.length; i++) {
            taken[i] = body[i / count * units() + first + i % count];
        }
        return taken;
    }

    @Override
    public void backward(Input input, float[] slopes, Input gradient) {
        for (int i = 0; i < slopes.length; i++) {
            gradient.body()[i * units()] = slopes[i];
        }
    }

    /** The quantiles stay outside the root of {@code rsr}, which would teach them to ignore the windows they miss. */
    @Override
    public double loss(Input input, Observed observed, Input gradient) {
        double pinball = 0;
        for (int i = 0; i < observed.values().length; i++) {
            double sum = 0;
            for (int level = 0; observed.has(i) && level < levels.size(); level++) {
                int at = i * units() + 1 + level;
                double excess = (double) input.body()[at] - observed.values()[i];
                double slope = ((excess > 0 ? 1 : 0) - levels.get(level)) / levels.size();
                sum += slope * excess;
                gradient.body()[at] = (float) (observed.weight(i) * slope);
            }
            pinball += observed.has(i) ? observed.weight(i) * sum : 0;
        }
        return pinball + errors.of(this, input, observed, gradient);
    }

    @Override
    public Value graph(GraphInput input) {
        return input.atIssue().apply(input.body());
    }
}
