package org.hydrobuild.engine.contract;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.hydrobuild.dsl.Activation;
import org.hydrobuild.dsl.ForgetBias;
import org.hydrobuild.engine.Architecture;
import org.hydrobuild.engine.Node;
import org.hydrobuild.engine.Parameter;
import org.hydrobuild.engine.Tensor;
import org.hydrobuild.engine.Weights;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * A network of {@code networks.json}, whose values PyTorch computed in float64.
 *
 * @param names PyTorch's name for each tensor, in the order of the architecture's parameters
 */
public record PyTorchCase(String key, Architecture architecture, List<String> names) {
    private static final JsonNode CASES = load();

    public static final PyTorchCase MLP = new PyTorchCase(
            "mlp",
            new Architecture(
                    1,
                    6,
                    List.of(
                            new Node.Dense("hidden", 6, 4, Activation.PRELU),
                            new Node.Dense("out", 4, 1, Activation.LINEAR)),
                    1),
            List.of("hidden.weight", "hidden.bias", "prelu.weight", "out.weight", "out.bias"));

    private static final String LSTM_BIAS = "lstm.bias_ih_l0";

    public static List<PyTorchCase> all() {
        return List.of(
                new PyTorchCase(
                        "lstm",
                        new Architecture(
                                7,
                                3,
                                List.of(
                                        new Node.Lstm("lstm", 3, 5, ForgetBias.of(0), 0),
                                        new Node.Dense("dense", 5, 2, Activation.LINEAR)),
                                1),
                        List.of("lstm.weight_ih_l0", "lstm.weight_hh_l0", LSTM_BIAS, "dense.weight", "dense.bias")),
                new PyTorchCase(
                        "gru",
                        new Architecture(
                                7,
                                3,
                                List.of(new Node.Gru("gru", 3, 5, 0), new Node.Dense("dense", 5, 1, Activation.LINEAR)),
                                7),
                        List.of(
                                "gru.weight_ih_l0",
                                "gru.weight_hh_l0",
                                "gru.bias_ih_l0",
                                "gru.bias_hh_l0",
                                "dense.weight",
                                "dense.bias")),
                new PyTorchCase(
                        "temporalBlock",
                        new Architecture(9, 3, List.of(new Node.TemporalBlock("block", 3, 4, 3, 2)), 9),
                        List.of(
                                "first.weight",
                                "first.bias",
                                "second.weight",
                                "second.bias",
                                "skip.weight",
                                "skip.bias")),
                MLP);
    }

    private static JsonNode load() {
        try (InputStream json = PyTorchCase.class.getResourceAsStream("networks.json")) {
            return new JsonMapper().readTree(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    double[] values(String field) {
        return numbers(CASES.required(key).required(field)).toArray();
    }

    public Weights tensors(String field) {
        Map<String, Tensor> tensors = new LinkedHashMap<>();
        for (int i = 0; i < names.size(); i++) {
            Parameter parameter = architecture.parameters().get(i);
            JsonNode group = CASES.required(key).required(field);
            double[] values = numbers(group.required(names.get(i))).toArray();
            if (field.equals("weights") && names.get(i).equals(LSTM_BIAS)) {
                // PyTorch's two biases add, and each has the gradient of their sum.
                double[] other = numbers(group.required("lstm.bias_hh_l0")).toArray();
                Arrays.setAll(values, unit -> values[unit] + other[unit]);
            }
            tensors.put(parameter.name(), new Tensor(parameter.shape(), narrow(values, 0, values.length)));
        }
        return new Weights(tensors);
    }

    public ArrayBatch batch() {
        double[] x = values("x");
        double[] y = values("y");
        int steps = architecture.steps();
        int outputs = architecture.outputSize();
        float[][][] inputs = new float[y.length / outputs][steps][];
        float[][] targets = new float[inputs.length][];
        for (int sample = 0; sample < inputs.length; sample++) {
            targets[sample] = narrow(y, sample * outputs, outputs);
            for (int step = 0; step < steps; step++) {
                inputs[sample][step] =
                        narrow(x, (sample * steps + step) * architecture.features(), architecture.features());
            }
        }
        return new ArrayBatch(inputs, targets, new long[0]);
    }

    private static DoubleStream numbers(JsonNode node) {
        return node.isArray()
                ? node.valueStream().flatMapToDouble(PyTorchCase::numbers)
                : DoubleStream.of(node.doubleValue());
    }

    static float[] narrow(double[] values, int from, int count) {
        float[] narrowed = new float[count];
        for (int i = 0; i < count; i++) {
            narrowed[i] = (float) values[from + i];
        }
        return narrowed;
    }

    @Override
    public String toString() {
        return key;
    }
}
