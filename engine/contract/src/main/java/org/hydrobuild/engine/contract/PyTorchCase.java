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
import org.hydrobuild.engine.Parameter;
import org.hydrobuild.engine.SizedLayer;
import org.hydrobuild.engine.Tensor;
import org.hydrobuild.engine.Weights;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A network of {@code networks.json}, whose values PyTorch computed in float64. */
public record PyTorchCase(String key, Architecture architecture) {
    private static final JsonNode CASES = load();

    public static final PyTorchCase MLP =
            of("mlp", 1, 6, 1, new SizedLayer.Dense("hidden", 6, 4, Activation.PRELU), linear("out", 4, 1));

    public static List<PyTorchCase> all() {
        return List.of(
                of("lstm", 7, 3, 1, new SizedLayer.Lstm("lstm", 3, 5, ForgetBias.of(0), 0), linear("dense", 5, 2)),
                of("gru", 7, 3, 7, new SizedLayer.Gru("gru", 3, 5, 0), linear("dense", 5, 1)),
                of("temporalBlock", 9, 3, 9, new SizedLayer.TemporalBlock("block", 3, 4, 3, 2)),
                MLP);
    }

    private static PyTorchCase of(String key, int steps, int features, int outputSteps, SizedLayer... layers) {
        return new PyTorchCase(key, new Architecture(steps, features, List.of(layers), outputSteps));
    }

    private static SizedLayer linear(String name, int inputs, int units) {
        return new SizedLayer.Dense(name, inputs, units, Activation.LINEAR);
    }

    private static String pyTorchName(String tensor) {
        return switch (tensor) {
            case "hidden.slope" -> "prelu.weight";
            case "lstm.bias" -> "lstm.bias_ih_l0";
            default -> tensor.endsWith("_ih") || tensor.endsWith("_hh") ? tensor + "_l0" : tensor.replace("block.", "");
        };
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
        JsonNode group = CASES.required(key).required(field);
        for (Parameter parameter : architecture.parameters()) {
            double[] values =
                    numbers(group.required(pyTorchName(parameter.name()))).toArray();
            if (field.equals("weights") && parameter.name().equals("lstm.bias")) {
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

    private static DoubleStream numbers(JsonNode layer) {
        return layer.isArray()
                ? layer.valueStream().flatMapToDouble(PyTorchCase::numbers)
                : DoubleStream.of(layer.doubleValue());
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
