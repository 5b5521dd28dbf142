package org.hydrobuild.engine.contract;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.hydrobuild.engine.Architecture;
import org.hydrobuild.engine.DropoutMask;
import org.hydrobuild.engine.SizedLayer;
import org.hydrobuild.engine.Weights;

/**
 * The forward pass in double precision, written straight from the definitions of {@link SizedLayer} and sharing nothing with
 * any engine. Its weights and inputs can be moved, so finite differences give the gradients to compare with.
 */
final class ExactNetwork {
    private static final double NUDGE = 1e-7;

    private final Architecture architecture;
    private final ArrayBatch batch;
    private final Map<String, double[]> tensors = new HashMap<>();
    private final double[][][] inputs;

    ExactNetwork(Architecture architecture, Weights weights, ArrayBatch batch) {
        this.architecture = architecture;
        this.batch = batch;
        weights.tensors().forEach((name, tensor) -> tensors.put(name, widen(tensor.data())));
        inputs = Arrays.stream(batch.inputs())
                .map(sample -> Arrays.stream(sample).map(ExactNetwork::widen).toArray(double[][]::new))
                .toArray(double[][][]::new);
    }

    static double[] widen(float[] values) {
        return IntStream.range(0, values.length).mapToDouble(i -> values[i]).toArray();
    }

    double[] outputs() {
        return IntStream.range(0, batch.size())
                .mapToObj(this::output)
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    double loss() {
        return IntStream.range(0, batch.size()).mapToDouble(this::loss).sum();
    }

    /** The slope of the loss when one tensor moves in a direction. */
    double slope(String name, double[] direction) {
        return slope(tensor(name), direction, this::loss);
    }

    /** The slope of the loss by one input. */
    double slope(int sample, int step, int feature) {
        double[] direction = new double[architecture.features()];
        direction[feature] = 1;
        return slope(inputs[sample][step], direction, () -> loss(sample));
    }

    private static double slope(double[] values, double[] direction, DoubleSupplier loss) {
        double[] original = values.clone();
        Arrays.setAll(values, i -> original[i] + NUDGE * direction[i]);
        double above = loss.getAsDouble();
        Arrays.setAll(values, i -> original[i] - NUDGE * direction[i]);
        double below = loss.getAsDouble();
        Arrays.setAll(values, i -> original[i]);
        return (above - below) / (2 * NUDGE);
    }

    private double loss(int sample) {
        double[] squares = output(sample);
        Arrays.setAll(squares, i -> Math.pow(squares[i] - batch.targets()[sample][i], 2));
        return Arrays.stream(squares).sum() / batch.size() / squares.length;
    }

    private double[] output(int sample) {
        double[][] sequence = inputs[sample];
        for (int index = 0; index < architecture.layers().size(); index++) {
            sequence = apply(index, sample, sequence);
        }
        return Arrays.stream(sequence, sequence.length - architecture.outputSteps(), sequence.length)
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    private double[][] apply(int index, int sample, double[][] x) {
        SizedLayer layer = architecture.layers().get(index);
        return switch (layer.type()) {
            case DENSE ->
                Arrays.stream(x)
                        .map(step -> dense((SizedLayer.Dense) layer, step))
                        .toArray(double[][]::new);
            case LSTM ->
                lstm((SizedLayer.Lstm) layer, x, mask(sample, index, ((SizedLayer.Lstm) layer).recurrentDropout()));
            case GRU ->
                gru((SizedLayer.Gru) layer, x, mask(sample, index, ((SizedLayer.Gru) layer).recurrentDropout()));
            case TEMPORAL_BLOCK -> block((SizedLayer.TemporalBlock) layer, x);
            case REPEAT ->
                Collections.nCopies(((SizedLayer.Repeat) layer).times(), x[x.length - 1])
                        .toArray(double[][]::new);
            case DROPOUT -> dropout(x, mask(sample, index, ((SizedLayer.Dropout) layer).rate()));
        };
    }

    private static double[][] dropout(double[][] x, DropoutMask mask) {
        return IntStream.range(0, x.length)
                .mapToObj(step -> masked(x[step], mask, step))
                .toArray(double[][]::new);
    }

    private DropoutMask mask(int sample, int layer, double rate) {
        return batch.hasDropout() ? DropoutMask.of(batch.dropoutKey(sample), layer, rate) : new DropoutMask(0, 0);
    }

    private static double[] masked(double[] values, DropoutMask mask, int step) {
        double[] result = new double[values.length];
        Arrays.setAll(result, unit -> values[unit] * mask.factor(step, unit));
        return result;
    }

    private double[] dense(SizedLayer.Dense layer, double[] x) {
        double[] y = affine(layer.name() + ".weight", x, tensor(layer.name() + ".bias"));
        Arrays.setAll(y, unit -> switch (layer.activation()) {
            case LINEAR -> y[unit];
            case RELU -> Math.max(0, y[unit]);
            case PRELU -> y[unit] > 0 ? y[unit] : y[unit] * tensor(layer.name() + ".slope")[unit];
            case SIGMOID -> sigmoid(y[unit]);
            case TANH -> tanh(y[unit]);
        });
        return y;
    }

    private double[][] lstm(SizedLayer.Lstm layer, double[][] x, DropoutMask mask) {
        int n = layer.units();
        double[][] h = new double[x.length + 1][n];
        double[] c = new double[n];
        for (int t = 0; t < x.length; t++) {
            double[] fromInput = affine(layer.name() + ".weight_ih", x[t], tensor(layer.name() + ".bias"));
            double[] gates = affine(layer.name() + ".weight_hh", masked(h[t], mask, 0), fromInput);
            for (int u = 0; u < n; u++) {
                c[u] = sigmoid(gates[n + u]) * c[u] + sigmoid(gates[u]) * tanh(gates[2 * n + u]);
                h[t + 1][u] = sigmoid(gates[3 * n + u]) * tanh(c[u]);
            }
        }
        return Arrays.copyOfRange(h, 1, h.length);
    }

    private double[][] gru(SizedLayer.Gru layer, double[][] x, DropoutMask mask) {
        int n = layer.units();
        double[][] h = new double[x.length + 1][n];
        for (int t = 0; t < x.length; t++) {
            double[] a = affine(layer.name() + ".weight_ih", x[t], tensor(layer.name() + ".bias_ih"));
            double[] b = affine(layer.name() + ".weight_hh", masked(h[t], mask, 0), tensor(layer.name() + ".bias_hh"));
            for (int u = 0; u < n; u++) {
                double z = sigmoid(a[n + u] + b[n + u]);
                h[t + 1][u] = (1 - z) * tanh(a[2 * n + u] + sigmoid(a[u] + b[u]) * b[2 * n + u]) + z * h[t][u];
            }
        }
        return Arrays.copyOfRange(h, 1, h.length);
    }

    private double[][] block(SizedLayer.TemporalBlock layer, double[][] x) {
        double[][] first = relu(convolve(layer.name() + ".first", x, layer.kernel(), layer.dilation()));
        double[][] second = relu(convolve(layer.name() + ".second", first, layer.kernel(), layer.dilation()));
        double[][] sum = convolve(layer.name() + ".skip", x, 1, 1);
        for (int t = 0; t < x.length; t++) {
            for (int u = 0; u < layer.units(); u++) {
                sum[t][u] += second[t][u];
            }
        }
        return relu(sum);
    }

    private double[][] convolve(String name, double[][] x, int kernel, int dilation) {
        double[][] y = new double[x.length][];
        for (int t = 0; t < x.length; t++) {
            double[] window = new double[x[t].length * kernel];
            for (int i = 0; i < window.length; i++) {
                int step = t - (kernel - 1 - i % kernel) * dilation;
                window[i] = step < 0 ? 0 : x[step][i / kernel];
            }
            y[t] = affine(name + ".weight", window, tensor(name + ".bias"));
        }
        return y;
    }

    private double[] affine(String name, double[] x, double[] start) {
        double[] weights = tensor(name);
        double[] y = start.clone();
        for (int unit = 0; unit < y.length; unit++) {
            for (int i = 0; i < x.length; i++) {
                y[unit] += weights[unit * x.length + i] * x[i];
            }
        }
        return y;
    }

    private double[] tensor(String name) {
        return Objects.requireNonNull(tensors.get(name), name);
    }

    private static double[][] relu(double[][] values) {
        for (double[] step : values) {
            Arrays.setAll(step, unit -> Math.max(0, step[unit]));
        }
        return values;
    }

    private static double sigmoid(double x) {
        return 1 / (1 + Math.exp(-x));
    }

    /** Several times faster than {@link Math#tanh}. */
    private static double tanh(double x) {
        return 2 * sigmoid(2 * x) - 1;
    }
}
