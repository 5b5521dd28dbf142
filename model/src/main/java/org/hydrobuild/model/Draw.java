package org.hydrobuild.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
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

    /** Takes the same windows as the body and as the head read them. */
    public List<Result> predict(Windows scaled, Windows unscaled) {
        float[] outputs = scaled.run(body, dropoutKey);
        int size = outputs.length / scaled.size();
        int issues = network.spec().target().runLength();
        return IntStream.range(0, scaled.size())
                .mapToObj(window -> new Head.Input(
                        issues,
                        Arrays.copyOfRange(outputs, window * size, (window + 1) * size),
                        unscaled.read(window),
                        headWeights))
                .map(input ->
                        new Result(network.head().values(input), network.head().quantiles(input)))
                .toList();
    }
}
