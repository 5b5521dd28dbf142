package org.hydrobuild.model.head;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hydrobuild.model.graph.ElementType;
import org.hydrobuild.model.graph.Value;
import org.hydrobuild.series.sample.Channel;
import org.hydrobuild.series.sample.Feature;
import org.hydrobuild.series.sample.Output;
import org.hydrobuild.series.sample.RiverScale;
import org.hydrobuild.series.sample.Scaler;
import org.hydrobuild.series.sample.Scalers;

/**
 * A band that grows with the flood. One head gives the values, and another learns the quantiles of their errors as
 * multiples of the river's size, so the band has no more of a ceiling than the values have. The second takes the values
 * as given, and so does not bend them to suit itself. At each step its outputs of the body follow those of the first.
 *
 * @param sizes one for each output
 */
record RelativeBand(Head river, Head errors, List<Size> sizes) implements Head {
    /** {@code least + growth * |value - zero|}, on the target's scale. */
    record Size(double least, double growth, double zero) {
        /** A share of the mean, so that a river that is predicted dry has a band too. */
        private static final double LEAST = 0.1;

        static Size of(Output output, Scalers scalers) {
            Scaler scaler = scalers.target(output.channel());
            if (scaler.logShift() > 0) {
                return new Size(1, 0, 0);
            }
            RiverScale river = scalers.river(output.channel().variable());
            return output.channel().changeOver() > 0
                    ? new Size(1, 1, 0)
                    : new Size(LEAST * river.depth() / scaler.spread(), 1, scaler.scale(river.datum()));
        }

        double at(double value) {
            return least + growth * Math.abs(value - zero);
        }
    }

    @Override
    public int width() {
        return river.width() + errors.width();
    }

    @Override
    public int steps(int issues) {
        return river.steps(issues);
    }

    @Override
    public List<Feature> unscaledInputs() {
        return river.unscaledInputs();
    }

    @Override
    public Scaler unitOf(Channel.Measured input) {
        return river.unitOf(input);
    }

    @Override
    public float[] initialWeights() {
        return river.initialWeights();
    }

    @Override
    public boolean hasQuantiles() {
        return true;
    }

    @Override
    public float[] values(Input input) {
        return river.values(ofRiver(input));
    }

    @Override
    public float[] quantiles(Input input) {
        float[] values = values(input);
        float[] quantiles = errors.quantiles(ofErrors(input));
        int levels = quantiles.length / values.length;
        for (int i = 0; i < quantiles.length; i++) {
            quantiles[i] = (float) (values[i / levels] + size(values, i / levels) * quantiles[i]);
        }
        return quantiles;
    }

    @Override
    public void backward(Input input, float[] slopes, Input gradient) {
        Input part = ofRiver(gradient);
        river.backward(ofRiver(input), slopes, part);
        putBack(part, 0, river.width(), gradient);
    }

    @Override
    public double loss(Input input, Observed observed, Input gradient) {
        float[] values = values(input);
        float[] relative = new float[values.length];
        for (int i = 0; i < values.length; i++) {
            relative[i] = (float) ((observed.values()[i] - values[i]) / size(values, i));
        }
        float[] equal = new float[sizes.size()];
        Arrays.fill(equal, 1);
        Input byRiver = ofRiver(gradient);
        Input byErrors = ofErrors(gradient);
        double loss = river.loss(ofRiver(input), observed, byRiver)
                + errors.loss(ofErrors(input), new Observed(relative, equal, observed.count()), byErrors);
        putBack(byRiver, 0, river.width(), gradient);
        putBack(byErrors, river.width(), errors.width(), gradient);
        return loss;
    }

    private double size(float[] values, int index) {
        return sizes.get(index % sizes.size()).at(values[index]);
    }

    private Input ofRiver(Input whole) {
        return part(whole, steps(whole.issues()), 0, river.width());
    }

    private Input ofErrors(Input whole) {
        return part(whole, whole.issues(), river.width(), errors.width());
    }

    /** A copy of some columns of the body's last steps, with all else shared. */
    private Input part(Input whole, int steps, int first, int columns) {
        float[] body = new float[steps * columns];
        for (int step = 0; step < steps; step++) {
            System.arraycopy(
                    whole.body(),
                    whole.body().length - (steps - step) * width() + first,
                    body,
                    step * columns,
                    columns);
        }
        return new Input(whole.issues(), body, whole.unscaled(), whole.weights());
    }

    private void putBack(Input part, int first, int columns, Input whole) {
        int steps = part.body().length / columns;
        for (int step = 0; step < steps; step++) {
            System.arraycopy(
                    part.body(),
                    step * columns,
                    whole.body(),
                    whole.body().length - (steps - step) * width() + first,
                    columns);
        }
    }

    @Override
    public Value graph(GraphInput input) {
        int steps = steps(input.issues());
        Value value =
                river.graph(input.with(input.body().slice(2, 0, river.width()))).reshape(sizes.size(), 1);
        Value body = input.body().slice(1, steps - input.issues(), steps).slice(2, river.width(), width());
        Value relative =
                errors.graph(input.with(body)).reshape(sizes.size(), -1).slice(2, 1, Integer.MAX_VALUE);
        Value size = value.minus(perOutput(value, Size::zero))
                .apply("Abs")
                .times(perOutput(value, Size::growth))
                .plus(perOutput(value, Size::least));
        return Value.concat(2, List.of(value, value.plus(size.times(relative))));
    }

    private Value perOutput(Value any, ToDoubleFunction<Size> property) {
        return any.graph()
                .constant(
                        ElementType.FLOAT, sizes.stream().mapToDouble(property).toArray(), sizes.size(), 1);
    }
}
