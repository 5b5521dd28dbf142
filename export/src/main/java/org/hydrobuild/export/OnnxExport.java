package org.hydrobuild.export;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Uncertainty;
import org.hydrobuild.model.ModelSignature;
import org.hydrobuild.model.NetworkSpec;
import org.hydrobuild.model.TrainedModel;
import org.hydrobuild.model.archive.ModelArchive;
import org.hydrobuild.model.graph.Value;
import org.hydrobuild.model.head.Head;
import org.hydrobuild.model.head.TargetScale;
import org.hydrobuild.series.sample.SampleLayout;
import org.hydrobuild.series.sample.Scalers;

/** A trained model as one ONNX graph, from raw series in their declared units to forecasts in the targets'. */
public final class OnnxExport {
    /** The version of the tensors' names, shapes and meanings. */
    private static final int FORMAT = 1;

    /** The files of the artifact that go into the metadata, by key. */
    private static final Map<String, String> DOCUMENTS = Map.of(
            "hydro.signature", "signature.json",
            "hydro.ranges", "ranges.json",
            "hydro.provenance", "provenance.json",
            "hydro.spec", "model.hydro.yaml");

    private final OnnxGraph graph = new OnnxGraph();
    private final TrainedModel model;
    private final ModelSpec spec;
    private final ModelSignature signature;
    private final List<SampleLayout> layouts;
    private final RawInputs inputs;

    private OnnxExport(TrainedModel model) {
        this.model = model;
        spec = model.spec();
        layouts = SampleLayout.of(spec);
        if (!layouts.get(0).simulated().isEmpty()) {
            throw new HydroException("it is a hybrid on \""
                    + Objects.requireNonNull(spec.hybrid()).baseline()
                    + "\", a conceptual model that only Hydro runs. Predict with hydro:predict or hydro-runtime; or "
                    + "make the hybrid on an `external` baseline, whose simulation the graph takes as an input.");
        }
        signature = model.signature();
        inputs = new RawInputs(graph, model);
    }

    /**
     * The bytes of the ONNX file. The same model always gives the same.
     *
     * @throws HydroException if the model cannot be exported
     */
    public static byte[] of(TrainedModel model) {
        try {
            return new OnnxExport(model).write();
        } catch (HydroException e) {
            throw new HydroException("cannot export \"" + model.spec().model() + "\": " + e.getMessage(), e);
        }
    }

    private byte[] write() {
        List<List<TrainedModel.Member>> members = model.members();
        List<List<Value>> draws = members.stream().map(this::draws).toList();
        Value scaled = Value.concat(
                1, draws.stream().map(ofLayout -> Value.concat(3, ofLayout)).toList());
        List<TargetScale> scales = members.stream()
                .flatMap(ofLayout -> ofLayout.get(0).network().scales().stream())
                .toList();
        EstimateGraph estimates = new EstimateGraph(
                graph,
                model,
                inputs,
                scales,
                scaled,
                width(members.get(0).get(0).network().head()),
                draws.get(0).size());
        Value usable = perOutput(inputs::usable).and(estimates.finite());
        for (int target = 0; target < signature.outputs().size(); target++) {
            declareOutputs(target, estimates, usable);
        }
        return graph.model(spec.model(), Objects.requireNonNullElse(spec.description(), ""), metadata());
    }

    /** What each draw of each member gives for one layout, as {@code [batch, output, value and quantiles, 1]}. */
    private List<Value> draws(List<TrainedModel.Member> members) {
        int run = spec.target().runLength();
        UnaryOperator<Value> atIssue =
                steps -> run == 1 ? steps : steps.gatherSteps(inputs.time().place(run), 1);
        List<Value> draws = new ArrayList<>();
        for (TrainedModel.Member member : members) {
            NetworkSpec network = member.network();
            SampleLayout layout = network.layout();
            Value window = window(layout, model.scalers());
            for (OptionalLong key : member.dropoutKeys()) {
                Head.GraphInput input = new Head.GraphInput(
                        run,
                        new BodyGraph(graph, network.body(run), member.weights(), key).of(window),
                        () -> window(network.unscaled(), network.unitsOfHead()),
                        NetworkSpec.ofHead(member.weights()),
                        atIssue);
                draws.add(network.head().graph(input).reshape(layout.outputs().size(), width(network.head()), 1));
            }
        }
        return draws;
    }

    private int width(Head head) {
        return 1 + (head.hasQuantiles() ? signature.quantiles().size() : 0);
    }

    /** Moves each sample to its place in the window of its run. The steps still to come repeat the last. */
    private Value window(SampleLayout layout, Scalers scalers) {
        Value sample = inputs.unlessEmpty(new SampleGraph(graph, inputs, scalers).of(layout));
        int run = spec.target().runLength();
        if (run == 1) {
            return sample;
        }
        int steps = layout.steps();
        Value indices = graph.integers(IntStream.range(run - 1, run - 1 + steps).toArray())
                .minus(inputs.time().place(run));
        return sample.gatherSteps(indices.apply("Min", indices.scalar(steps - 1)), steps);
    }

    /** A verdict on each layout, as {@code [batch, output]}. */
    private Value perOutput(Function<SampleLayout, Value> verdict) {
        return Value.concat(
                1,
                layouts.stream()
                        .flatMap(layout -> Collections.nCopies(layout.outputs().size(), verdict.apply(layout)).stream())
                        .toList());
    }

    private void declareOutputs(int index, EstimateGraph estimates, Value usableOutputs) {
        ModelSignature.Output target = signature.outputs().get(index);
        int leads = signature.leads().size();
        int targets = signature.outputs().size();
        UnaryOperator<Value> own =
                all -> all.gather(1, IntStream.range(0, leads).map(lead -> lead * targets + index));
        String name = target.name();
        String what = target.kind() + " in " + target.unit() + " at the leads " + signature.leads();
        Value usable = own.apply(usableOutputs);
        Value value = own.apply(estimates.value()).where(usable, Double.NaN);
        graph.output(name + ".value", "The " + what + "; NaN if an input is missing or impossible.", value, leads);
        Uncertainty uncertainty = spec.uncertainty();
        if (uncertainty != null) {
            graph.output(
                    name + ".quantiles",
                    "The quantiles " + signature.quantiles() + " of the " + what + ".",
                    own.apply(estimates.quantiles(uncertainty)).where(usable.reshape(leads, 1), Double.NaN),
                    leads,
                    signature.quantiles().size());
        }
        estimates
                .spread()
                .ifPresent(spread -> graph.output(
                        name + ".spread",
                        "The standard deviation over members and dropout draws, in " + target.unit() + ".",
                        own.apply(spread).where(usable, Double.NaN),
                        leads));
        graph.output(
                name + ".inputsOutOfRange",
                "Whether an input or a total of precipitation lies outside the range seen in training, and has not lapsed.",
                own.apply(perOutput(inputs::unfamiliar)).and(usable),
                leads);
        graph.output(
                name + ".outOfRange",
                "Whether the value lies outside the range seen in training.",
                RawInputs.outside(value, model.familiar(name)),
                leads);
    }

    private SortedMap<String, String> metadata() {
        Map<String, byte[]> files = ModelArchive.write(model, Map.of());
        SortedMap<String, String> metadata = new TreeMap<>();
        metadata.put("hydro.format", Integer.toString(FORMAT));
        metadata.put("hydro.model", spec.model());
        DOCUMENTS.forEach((key, file) ->
                metadata.put(key, new String(Objects.requireNonNull(files.get(file)), StandardCharsets.UTF_8)));
        return metadata;
    }
}
