package org.hydrobuild.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Layer;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.engine.Architecture;
import org.hydrobuild.engine.InitialWeights;
import org.hydrobuild.engine.Parameter;
import org.hydrobuild.engine.Tensor;
import org.hydrobuild.engine.Weights;
import org.hydrobuild.model.head.Head;
import org.hydrobuild.model.head.Heads;
import org.hydrobuild.model.head.TargetScale;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.sample.Output;
import org.hydrobuild.series.sample.SampleLayout;
import org.hydrobuild.series.sample.SampleReader;
import org.hydrobuild.series.sample.Scalers;

/** One of a model's networks without its weights: what it reads, its body and its head. */
public record NetworkSpec(ModelSpec spec, SampleLayout layout, Scalers scalers, Head head) {
    /** The tensor of a head that has weights of its own. */
    public static final String HEAD_WEIGHTS = "head.weights";

    public static NetworkSpec of(ModelSpec spec, SampleLayout layout, Scalers scalers) {
        return new NetworkSpec(spec, layout, scalers, Heads.of(spec, layout, scalers));
    }

    /** The tensors of each network of a spec, which need no record. */
    public static List<List<Parameter>> parametersOf(ModelSpec spec) {
        return SampleLayout.of(spec).stream()
                .map(layout -> of(spec, layout, Scalers.identity(layout)).parameters())
                .toList();
    }

    /** The layers that an engine computes for a window that serves so many issue times. */
    public Architecture body(int issues) {
        // After a repeat each step is a lead, and has its part of the outputs.
        int leads = spec.network().contains(new Layer.Repeat()) ? layout.leads().size() : 1;
        return Architecture.of(
                spec.network(), layout.steps(), layout.features(), head.steps(issues), leads, head.width() / leads);
    }

    public List<Parameter> parameters() {
        int own = head.initialWeights().length;
        Parameter ofHead = new Parameter(HEAD_WEIGHTS, List.of(own), Parameter.Role.BIAS, 1);
        return Stream.concat(body(1).parameters().stream(), Stream.of(ofHead).filter(any -> own > 0))
                .toList();
    }

    public Weights initialWeights(long key) {
        return join(InitialWeights.of(body(1), key), head.initialWeights());
    }

    /** The weights of a whole network. */
    public static Weights join(Weights body, float[] head) {
        Map<String, Tensor> tensors = new LinkedHashMap<>(body.tensors());
        if (head.length > 0) {
            tensors.put(HEAD_WEIGHTS, new Tensor(List.of(head.length), head));
        }
        return new Weights(tensors);
    }

    /** The head's part of a network's weights. */
    public static float[] ofHead(Weights weights) {
        Tensor own = weights.tensors().get(HEAD_WEIGHTS);
        return own == null ? new float[0] : own.data();
    }

    /** What the head reads unscaled, which may be nothing. */
    public SampleLayout unscaled() {
        return new SampleLayout(head.unscaledInputs(), layout.sequence(), layout.outputs(), layout.simulated());
    }

    /** They only change units. */
    public Scalers unitsOfHead() {
        return Scalers.of(unscaled(), head::unitOf);
    }

    public List<SampleReader> unscaledReaders(List<Basin> basins) {
        return SampleReader.of(unscaled(), unitsOfHead(), basins);
    }

    /** One for each output of the layout. */
    public List<TargetScale> scales() {
        return layout.outputs().stream()
                .map(output -> new TargetScale(output, scalers.target(output.channel()), floor(output)))
                .toList();
    }

    private double floor(Output output) {
        return spec.watershed().variable(output.channel().variable()).mayBeNegative() ? -Double.MAX_VALUE : 0;
    }
}
