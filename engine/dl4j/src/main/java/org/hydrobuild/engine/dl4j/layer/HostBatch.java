package org.hydrobuild.engine.dl4j.layer;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hydrobuild.engine.Architecture;
import org.hydrobuild.engine.DropoutMask;
import org.hydrobuild.engine.Inputs;
import org.hydrobuild.engine.NeededSteps;
import org.hydrobuild.engine.SizedLayer;
import org.hydrobuild.engine.Tensor;

/**
 * All that a pass needs of its samples, in Java arrays that any thread may fill.
 *
 * @param inputs as {@code [step][sample][feature]}
 * @param masks by the index of the layer, as {@code [step][sample][unit]}; empty where dropout does not apply
 */
public record HostBatch(int samples, float[] inputs, Map<Integer, float[]> masks) {
    /** The steps that each layer is given, and that its masks cover. DL4J's convolutions take no gaps. */
    static NeededSteps neededSteps(Architecture architecture) {
        return new NeededSteps(architecture, NeededSteps.Convolution.WINDOW);
    }

    public static HostBatch read(Architecture architecture, Inputs source, int first, int samples) {
        int features = architecture.features();
        float[] inputs = new float[Tensor.sizeOf(List.of(architecture.steps(), samples, features))];
        for (int sample = 0; sample < samples; sample++) {
            source.read(first + sample, inputs, sample * features, samples * features, 1);
        }
        Map<Integer, float[]> masks = new HashMap<>();
        if (source.hasDropout()) {
            long[] keys = IntStream.range(first, first + samples)
                    .mapToLong(source::dropoutKey)
                    .toArray();
            NeededSteps needed = neededSteps(architecture);
            for (int index = 0; index < architecture.layers().size(); index++) {
                SizedLayer layer = architecture.layers().get(index);
                double rate = dropoutRate(layer);
                if (rate > 0) {
                    int[] steps = layer instanceof SizedLayer.Dropout ? needed.steps(index) : new int[] {0};
                    masks.put(index, mask(keys, index, rate, steps, layer.units()));
                }
            }
        }
        return new HostBatch(samples, inputs, masks);
    }

    private static double dropoutRate(SizedLayer layer) {
        return switch (layer.type()) {
            case LSTM -> ((SizedLayer.Lstm) layer).recurrentDropout();
            case GRU -> ((SizedLayer.Gru) layer).recurrentDropout();
            case DROPOUT -> ((SizedLayer.Dropout) layer).rate();
            case DENSE, TEMPORAL_BLOCK, REPEAT -> 0;
        };
    }

    private static float[] mask(long[] keys, int layer, double rate, int[] steps, int units) {
        float[] factors = new float[Tensor.sizeOf(List.of(steps.length, keys.length, units))];
        for (int sample = 0; sample < keys.length; sample++) {
            DropoutMask mask = DropoutMask.of(keys[sample], layer, rate);
            for (int step = 0; step < steps.length; step++) {
                for (int unit = 0; unit < units; unit++) {
                    factors[(step * keys.length + sample) * units + unit] = mask.factor(steps[step], unit);
                }
            }
        }
        return factors;
    }
}
