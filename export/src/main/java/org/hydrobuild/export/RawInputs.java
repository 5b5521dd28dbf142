package org.hydrobuild.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Scheme;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.model.DurationRange;
import org.hydrobuild.model.InputLimit;
import org.hydrobuild.model.ModelSignature;
import org.hydrobuild.model.TrainedModel;
import org.hydrobuild.model.ValueRange;
import org.hydrobuild.model.graph.ElementType;
import org.hydrobuild.model.graph.Value;
import org.hydrobuild.series.sample.Channel;
import org.hydrobuild.series.sample.Need;
import org.hydrobuild.series.sample.SampleLayout;
import org.jspecify.annotations.Nullable;

/**
 * The tensors that the caller feeds, and what is wrong with them.
 *
 * <p>Runtimes vary in what {@code Relu}, {@code Max}, {@code Clip} and the gates of an LSTM make of NaN. Some turn
 * it into a number. So none gets that far: it is replaced here, and the verdicts of this class blank the outputs.
 */
final class RawInputs {
    private final TrainedModel model;
    private final OnnxGraph graph;
    private final Map<String, Fed> series = new HashMap<>();
    private final Map<String, Value> attributes = new HashMap<>();
    private final Map<String, Double> ownAttributes;
    private final @Nullable IssueTime time;

    /** Whether a sample has anything that the runtime would refuse, as {@code [batch, 1]}. */
    private final Value impossible;

    /** A series as {@code [batch, step]}, of which {@code history} steps reach up to the issue time. */
    private record Fed(Value values, int history) {
        Value slice(Value perStep, int oldest, int newest) {
            return perStep.slice(1, history - 1 + oldest, history + newest);
        }
    }

    RawInputs(OnnxGraph graph, TrainedModel model) {
        this.graph = graph;
        this.model = model;
        ModelSignature signature = model.signature();
        List<Value> faults = new ArrayList<>();
        signature.inputs().forEach(input -> faults.add(declare(input, signature.step())));
        // Without a series, only the attributes can tell the size of the batch.
        ownAttributes = series.isEmpty() ? Map.of() : model.ownAttributes();
        if (ownAttributes.isEmpty()) {
            signature.attributes().forEach(name -> faults.add(declareAttribute(name)));
        }
        ModelSpec spec = model.spec();
        time = spec.target().runLength() > 1 || spec.inputs().contains(new Scheme.Season())
                ? new IssueTime(graph, signature.step())
                : null;
        if (time != null) {
            faults.add(time.impossible());
        }
        // Unlike Or, Concat fails on batches of different sizes, so one time is never taken for that of all samples.
        impossible = Value.concat(1, faults).any(1);
    }

    private Value declare(ModelSignature.Input input, Span step) {
        int history = input.history().inSteps(step);
        int ahead = input.ahead().inSteps(step);
        String description = "The " + input.kind() + " in " + input.unit() + ", oldest first: " + history + " steps of "
                + step + " up to and including the issue step" + (ahead == 0 ? "." : ", then " + ahead + " ahead.");
        Value values = graph.input(input.name(), description, ElementType.DOUBLE, history + ahead);
        series.put(input.name(), new Fed(values, history));
        return outside(values, model.possible(input.name())).any(1);
    }

    private Value declareAttribute(String name) {
        Value value = graph.input("attribute." + name, "An attribute of the basin.", ElementType.DOUBLE)
                .reshape(1);
        attributes.put(name, value);
        return value.isFinite().not();
    }

    /** The steps of a variable from {@code oldest} to {@code newest} after the issue time, with zero in the gaps. */
    Value series(String variable, int oldest, int newest) {
        Fed fed = fed(variable);
        return fed.slice(withoutGaps(fed.values()), oldest, newest);
    }

    /** What a channel's values at those steps are added to, to give the variable's level, if anything. */
    Optional<Value> base(Channel.Measured channel, int oldest, int newest) {
        if (channel.less() != null) {
            return Optional.of(series(channel.less(), oldest, newest));
        }
        int back = channel.changeOver();
        return back == 0 ? Optional.empty() : Optional.of(series(channel.variable(), oldest - back, newest - back));
    }

    Value attribute(String name) {
        Double own = ownAttributes.get(name);
        return own == null ? withoutGaps(Objects.requireNonNull(attributes.get(name))) : inEachSample(own);
    }

    /** A number as {@code [batch, 1]}. */
    Value inEachSample(double value) {
        return graph.scalar(ElementType.DOUBLE, value)
                .apply("Expand", graph.apply("Shape", ElementType.INT64, List.of(impossible)));
    }

    /** A value that no operator gets if the batch is empty. ONNX Runtime's LSTM would end the caller's process. */
    Value unlessEmpty(Value value) {
        return value.plus(inEachSample(0).gather(0, IntStream.of(0)).as(value.element()));
    }

    IssueTime time() {
        return Objects.requireNonNull(time);
    }

    /** Whether a sample has all that a network reads, and nothing impossible, as {@code [batch, 1]}. */
    Value usable(SampleLayout layout) {
        List<Value> faults = new ArrayList<>(List.of(impossible));
        for (Need need : layout.needs()) {
            Fed fed = fed(need.variable());
            faults.add(fed.slice(fed.values().isFinite().not(), need.oldest(), need.newest()));
        }
        return Value.concat(1, faults).any(1).not();
    }

    /** Whether anything that a network reads lies outside the range seen in training, as {@code [batch, 1]}. */
    Value unfamiliar(SampleLayout layout) {
        List<Value> outside = new ArrayList<>();
        InputLimit.of(model, layout).forEach(limit -> outside.add(outside(limit)));
        layout.attributes().forEach(name -> outside.add(outside(attribute(name), model.attributeRange(name))));
        return outside.isEmpty()
                ? inEachSample(0).as(ElementType.BOOL)
                : Value.concat(1, outside).any(1);
    }

    /** Whether each total that a limit covers is outside it, as {@code [batch, total]}. */
    private Value outside(InputLimit limit) {
        int steps = limit.seen().steps();
        int count = limit.newest() - limit.oldest() + 1;
        String variable = limit.seen().variable();
        Value totals = series(variable, limit.oldest() - steps + 1, limit.newest());
        if (steps > 1) {
            Value sums = totals.apply("CumSum", graph.scalar(ElementType.INT64, 1));
            totals = sums.slice(1, steps - 1, steps - 1 + count)
                    .minus(sums.minus(totals).slice(1, 0, count))
                    .times(DurationRange.weight(
                            steps, model.spec().watershed().variable(variable).unit()));
        }
        int oldestAge = limit.freshFrom() - limit.oldest();
        Value margins = totals.scalar(oldestAge)
                .apply("Range", totals.scalar(oldestAge - count), totals.scalar(-1))
                .apply("Max", totals.scalar(0))
                .times(limit.widening());
        return totals.outside(
                totals.scalar(limit.fresh().least()).minus(margins),
                margins.plus(limit.fresh().greatest()));
    }

    static Value outside(Value values, ValueRange range) {
        return values.outside(values.scalar(range.least()), values.scalar(range.greatest()));
    }

    private Fed fed(String variable) {
        return Objects.requireNonNull(series.get(variable), variable);
    }

    private static Value withoutGaps(Value values) {
        return values.where(values.isFinite(), 0);
    }
}
