package org.hydrobuild.engine.contract;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hydrobuild.dsl.Activation;
import org.hydrobuild.dsl.Layer;
import org.hydrobuild.engine.Architecture;
import org.hydrobuild.engine.InitialWeights;
import org.hydrobuild.engine.Noise;
import org.hydrobuild.engine.Parameter;
import org.hydrobuild.engine.Tensor;
import org.hydrobuild.engine.Weights;

/** A small network to test an engine on, with synthetic samples. No size is a multiple of a vector's width. */
public record TestNetwork(String name, Architecture architecture, ArrayBatch batch) {
    private static final Layer REPEAT = new Layer.Repeat();

    /** Every layer alone, and in the orders that give an engine something else to get wrong. */
    public static List<TestNetwork> all() {
        List<TestNetwork> all = new ArrayList<>();
        for (Activation activation : Activation.values()) {
            all.add(of("dense " + activation, 1, 11, 1, 1, 7, dense(37, activation), dense(5, activation)));
        }
        all.add(of("no hidden layer", 1, 3, 1, 2, 5));
        all.add(of("wide dense, large batch", 1, 35, 1, 3, 139, dense(67, Activation.TANH)));
        all.add(of("dense on the last steps", 6, 5, 4, 2, 5, dense(9, Activation.PRELU)));
        all.add(of("lstm", 11, 3, 1, 1, 19, lstm(19, 0)));
        all.add(of("lstm of one step, one unit, one sample", 1, 1, 1, 1, 1, lstm(1, 0)));
        all.add(of("wide lstm, loss on several steps", 5, 7, 3, 2, 3, lstm(67, 0)));
        all.add(of("gru", 11, 3, 1, 1, 19, new Layer.Gru(19, 0)));
        all.add(of("stacked, loss on every step", 9, 3, 9, 1, 5, lstm(7, 0), new Layer.Gru(35, 0), lstm(5, 0)));
        Layer entry = dense(9, Activation.LINEAR);
        all.add(of("dense around lstm", 7, 5, 7, 1, 6, entry, lstm(11, 0), dense(7, Activation.RELU)));
        all.add(of("recurrent dropout", 7, 3, 2, 1, 18, lstm(9, 0.3), new Layer.Gru(7, 0.4)));
        all.add(of("dropout", 7, 5, 3, 1, 18, dropout(0.2), lstm(9, 0), dropout(0.4)));
        all.add(of("dropout on a vector", 3, 9, 1, 1, 7, dropout(0.2), dense(13, Activation.SIGMOID), dropout(0.5)));
        all.add(of("tcn that sees part of its window", 23, 3, 1, 3, 5, new Layer.Tcn(7, List.of(1, 4), 2)));
        all.add(of("tcn that reaches past the start", 9, 3, 4, 1, 18, new Layer.Tcn(5, List.of(2, 16), 3)));
        all.add(of("tcn of kernel one", 4, 3, 2, 1, 3, new Layer.Tcn(5, List.of(1), 1)));
        Layer encoder = new Layer.Tcn(19, List.of(1, 2, 4), 2);
        Layer decoder = new Layer.Tcn(7, List.of(1, 2), 2);
        all.add(of("tcn encoder and decoder", 12, 3, 1, 5, 3, encoder, REPEAT, decoder, dense(5, Activation.RELU)));
        all.add(of("lstm encoder and gru decoder", 6, 3, 1, 4, 5, lstm(13, 0), REPEAT, new Layer.Gru(6, 0)));
        all.add(of("repeat first", 3, 5, 1, 4, 3, REPEAT, dropout(0.3), lstm(5, 0)));
        all.add(of("lstm, dropout, tcn", 13, 3, 2, 1, 5, lstm(6, 0), dropout(0.3), new Layer.Tcn(5, List.of(3), 2)));
        for (Layer layer : List.of(lstm(9, 0), new Layer.Gru(9, 0))) {
            TestNetwork plain = of(layer.getClass().getSimpleName() + " with attributes", 6, 29, 2, 1, 5, layer);
            all.add(new TestNetwork(plain.name, plain.architecture, plain.batch.withConstantFeatures(26)));
            all.add(new TestNetwork(plain.name + " alone", plain.architecture, plain.batch.withConstantFeatures(29)));
        }
        all.add(mixed());
        return all;
    }

    /** A network of every kind of layer. */
    public static TestNetwork mixed() {
        Layer tcn = new Layer.Tcn(6, List.of(2), 2);
        Layer gru = new Layer.Gru(5, 0.2);
        return of("mixed", 8, 5, 1, 3, 37, dense(7, Activation.PRELU), lstm(9, 0.2), dropout(0.2), tcn, REPEAT, gru);
    }

    /** A network with two targets, and samples that have dropout keys. */
    public static TestNetwork of(
            String name, int steps, int features, int lossSteps, int leads, int samples, Layer... layers) {
        Architecture architecture = Architecture.of(List.of(layers), steps, features, lossSteps, leads, 2);
        ArrayBatch batch = ArrayBatch.random(architecture, samples, name.hashCode());
        return new TestNetwork(name, architecture, batch.withDropout(1));
    }

    private static Layer dense(int units, Activation activation) {
        return new Layer.Dense(units, activation);
    }

    private static Layer lstm(int units, double recurrentDropout) {
        return new Layer.Lstm(units, 1, recurrentDropout);
    }

    private static Layer dropout(double rate) {
        return new Layer.Dropout(rate);
    }

    /** Initial weights, but with PReLU slopes that differ and have both signs. */
    public Weights weights() {
        Map<String, Tensor> tensors =
                new LinkedHashMap<>(InitialWeights.of(architecture, 7).tensors());
        for (Parameter parameter : architecture.parameters()) {
            if (parameter.role() == Parameter.Role.SLOPE) {
                float[] slopes = new float[Tensor.sizeOf(parameter.shape())];
                for (int unit = 0; unit < slopes.length; unit++) {
                    slopes[unit] = (float) (Noise.uniform(3, unit) - 0.3);
                }
                tensors.put(parameter.name(), new Tensor(parameter.shape(), slopes));
            }
        }
        return new Weights(tensors);
    }

    /** The outputs at {@link #weights()}, in double precision. */
    public double[] exactOutputs() {
        return new ExactNetwork(architecture, weights(), batch).outputs();
    }

    @Override
    public String toString() {
        return name;
    }
}
