package org.hydrobuild.engine;

import java.util.LinkedHashMap;
import java.util.Map;

/** Starting values as PyTorch draws them: uniform within one over the root of the fan-in. */
public final class InitialWeights {
    private static final float PRELU_SLOPE = 0.25f;

    private InitialWeights() {}

    public static Weights of(Architecture architecture, long key) {
        Map<String, Tensor> tensors = new LinkedHashMap<>();
        for (SizedLayer layer : architecture.layers()) {
            for (Parameter parameter : layer.parameters()) {
                float[] values = draw(parameter, Noise.key(key, parameter.name().hashCode()));
                if (layer instanceof SizedLayer.Lstm lstm && parameter.role() == Parameter.Role.BIAS) {
                    for (int unit = 0; unit < lstm.units(); unit++) {
                        values[lstm.units() + unit] += (float) lstm.forgetBias().ofUnit(unit, lstm.units());
                    }
                }
                tensors.put(parameter.name(), new Tensor(parameter.shape(), values));
            }
        }
        return new Weights(tensors);
    }

    private static float[] draw(Parameter parameter, long key) {
        float[] values = new float[Tensor.sizeOf(parameter.shape())];
        double bound = 1 / Math.sqrt(parameter.fanIn());
        for (int i = 0; i < values.length; i++) {
            values[i] = parameter.role() == Parameter.Role.SLOPE
                    ? PRELU_SLOPE
                    : (float) ((2 * Noise.uniform(key, i) - 1) * bound);
        }
        return values;
    }
}
