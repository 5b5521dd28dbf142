package org.hydrobuild.export;

import java.util.List;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.model.graph.Value;
import org.hydrobuild.model.head.ErrorLoss;
import org.hydrobuild.model.head.Head;
import org.hydrobuild.model.head.Observed;
import org.hydrobuild.series.sample.Feature;
import org.hydrobuild.series.sample.SampleLayout;
import org.hydrobuild.series.sample.Scalers;

/**
 * A head that asks for all that one may: the body's earlier steps, unscaled rain, and weights of its own. Its value is
 * the body's first output, plus a tenth of the last three days' rain, each times a weight and the body's share for it.
 */
record RoutingHead(Feature rain, ErrorLoss errors) implements Head {
    static final int LAGS = 3;

    static Head of(ModelSpec spec, SampleLayout layout, Scalers unused) {
        return new RoutingHead(
                layout.columns().get(1), new ErrorLoss(spec.training().loss()));
    }

    @Override
    public int units() {
        return 2;
    }

    @Override
    public int steps(int issues) {
        return issues + LAGS - 1;
    }

    @Override
    public List<Feature> unscaledInputs() {
        return List.of(rain);
    }

    @Override
    public float[] initialWeights() {
        return new float[] {1, 1, 1};
    }

    @Override
    public float[] values(Input input) {
        float[] values = new float[input.issues()];
        for (int issue = 0; issue < values.length; issue++) {
            values[issue] = input.body()[2 * (issue + LAGS - 1)];
            for (int lag = 0; lag < LAGS; lag++) {
                int step = issue + LAGS - 1 - lag;
                values[issue] += input.weights()[lag] * share(input, step) * input.unscaled()[day(input, step)] / 10;
            }
        }
        return values;
    }

    private static float share(Input input, int step) {
        return (float) (1 / (1 + Math.exp(-input.body()[2 * step + 1])));
    }

    private int day(Input input, int step) {
        return input.unscaled().length - steps(input.issues()) + step;
    }

    @Override
    public void backward(Input input, float[] slopes, Input gradient) {
        for (int issue = 0; issue < slopes.length; issue++) {
            gradient.body()[2 * (issue + LAGS - 1)] = slopes[issue];
            for (int lag = 0; lag < LAGS; lag++) {
                int step = issue + LAGS - 1 - lag;
                float share = share(input, step);
                float fallen = input.unscaled()[day(input, step)];
                float slope = slopes[issue] * share / 10;
                gradient.weights()[lag] += slope * fallen;
                gradient.unscaled()[day(input, step)] += slope * input.weights()[lag];
                gradient.body()[2 * step + 1] += slope * input.weights()[lag] * fallen * (1 - share);
            }
        }
    }

    @Override
    public double loss(Input input, Observed observed, Input gradient) {
        return errors.of(this, input, observed, gradient);
    }

    @Override
    public Value graph(GraphInput input) {
        int steps = steps(input.issues());
        int days = rain.bins().size();
        Value runoff = input.body()
                .at(2, 1)
                .apply("Sigmoid")
                .times(input.unscaled().get().slice(1, days - steps, days));
        Value value = input.body().at(2, 0).slice(1, LAGS - 1, steps);
        for (int lag = 0; lag < LAGS; lag++) {
            value = value.plus(runoff.slice(1, LAGS - 1 - lag, steps - lag).times(input.weights()[lag] / 10.0));
        }
        return input.atIssue().apply(value);
    }
}
