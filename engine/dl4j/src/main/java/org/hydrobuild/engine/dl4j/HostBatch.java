package org.hydrobuild.engine.dl4j;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hydrobuild.engine.Architecture;
import org.hydrobuild.engine.DropoutMask;
import org.hydrobuild.engine.Inputs;
import org.hydrobuild.engine.Node;
import org.hydrobuild.engine.Tensor;

/**
 * All that a pass needs of its samples, in Java arrays that any thread may fill.
 *
 * @param inputs as {@code [step][sample][feature]}
 * @param masks by the index of the node, as {@code [step][sample][unit]}; empty where dropout does not apply
 */
record HostBatch(int samples, float[] inputs, Map<Integer, float[]> masks) {
    static HostBatch read(Architecture architecture, Inputs source, int first, int samples) {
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
            List<Reach> reaches = Reach.of(architecture);
            for (int index = 0; index < reaches.size(); index++) {
                Node node = architecture.nodes().get(index);
                double rate = dropoutRate(node);
                if (rate > 0) {
                    Reach reach = node instanceof Node.Dropout ? reaches.get(index) : new Reach(1, 1);
                    masks.put(index, mask(keys, index, rate, reach, node.units()));
                }
            }
        }
        return new HostBatch(samples, inputs, masks);
    }

    private static double dropoutRate(Node node) {
        if (node instanceof Node.Lstm lstm) {
            return lstm.recurrentDropout();
        }
        if (node instanceof Node.Gru gru) {
            return gru.recurrentDropout();
        }
        return node instanceof Node.Dropout dropout ? dropout.rate() : 0;
    }

    private static float[] mask(long[] keys, int node, double rate, Reach reach, int units) {
        float[] factors = new float[Tensor.sizeOf(List.of(reach.needed(), keys.length, units))];
        for (int sample = 0; sample < keys.length; sample++) {
            DropoutMask mask = DropoutMask.of(keys[sample], node, rate);
            for (int step = 0; step < reach.needed(); step++) {
                for (int unit = 0; unit < units; unit++) {
                    factors[(step * keys.length + sample) * units + unit] = mask.factor(reach.first() + step, unit);
                }
            }
        }
        return factors;
    }
}
