package org.hydrobuild.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.hydrobuild.engine.Inputs;
import org.hydrobuild.engine.Predictor;
import org.hydrobuild.engine.cpu.CpuEngine;
import org.hydrobuild.model.head.Head;

/** One pass of one member's network, with dropout if there is a key. A plain model has a single draw. */
public record Draw(NetworkSpec network, Predictor body, float[] headWeights, OptionalLong dropoutKey) {
    /** What the head gives for one window. */
    public record Result(float[] values, float[] quantiles) {}

    public static List<Draw> of(List<TrainedModel.Member> members) {
        List<Draw> draws = new ArrayList<>();
        for (TrainedModel.Member member : members) {
            NetworkSpec network = member.network();
            Predictor body =
                    CpuEngine.predictor(network.body(network.spec().target().runLength()), member.weights());
            float[] own = NetworkSpec.ofHead(member.weights());
            member.dropoutKeys().forEach(key -> draws.add(new Draw(network, body, own, key)));
        }
        return List.copyOf(draws);
    }

    /**
     * The results of several sets of windows. The body takes them all at once, since it is several times slower on a few.
     *
     * @param unscaled the same windows as the head reads them
     */
    public List<List<Result>> predict(List<Windows> scaled, List<Windows> unscaled) {
        Joined all = new Joined(scaled, dropoutKey);
        float[] outputs = body.predict(all);
        int size = outputs.length / all.size();
        int issues = network.spec().target().runLength();
        List<List<Result>> results = new ArrayList<>();
        int next = 0;
        for (Windows windows : unscaled) {
            int first = next;
            results.add(IntStream.range(0, windows.size())
                    .mapToObj(window -> new Head.Input(
                            issues,
                            Arrays.copyOfRange(outputs, (first + window) * size, (first + window + 1) * size),
                            windows.read(window),
                            headWeights))
                    .map(input -> new Result(
                            network.head().values(input), network.head().quantiles(input)))
                    .toList());
            next += windows.size();
        }
        return results;
    }

    /** Sets of windows end to end. All have the same dropout masks, if there is a key: a draw is one whole network. */
    private record Joined(List<Windows> sets, OptionalLong key) implements Inputs {
        @Override
        public int size() {
            return sets.stream().mapToInt(Windows::size).sum();
        }

        @Override
        public void read(int sample, float[] into, int offset, int stepStride, int featureStride) {
            int set = 0;
            int window = sample;
            while (window >= sets.get(set).size()) {
                window -= sets.get(set++).size();
            }
            sets.get(set).read(window, into, offset, stepStride, featureStride);
        }

        @Override
        public boolean hasDropout() {
            return key.isPresent();
        }

        @Override
        public long dropoutKey(int sample) {
            return key.orElse(0);
        }
    }
}
