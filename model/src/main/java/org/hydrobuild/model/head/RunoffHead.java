package org.hydrobuild.model.head;

import java.util.ArrayList;
import java.util.List;
import org.hydrobuild.dsl.Head.Runoff;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Unit;
import org.hydrobuild.dsl.Variable;
import org.hydrobuild.model.graph.ElementType;
import org.hydrobuild.model.graph.Value;
import org.hydrobuild.series.UnitConversion;
import org.hydrobuild.series.sample.Channel;
import org.hydrobuild.series.sample.Feature;
import org.hydrobuild.series.sample.SampleLayout;
import org.hydrobuild.series.sample.Scaler;
import org.hydrobuild.series.sample.Scalers;

/**
 * Gives rain a path to the gauge that has no bound, where the state of an LSTM has one. For each target, a {@link
 * Catchment} makes runoff, {@link Routing} carries it to a {@link River}, and {@link RiverOutputs} gives the leads. The
 * targets' outputs of the body, and their weights, lie one after the other. All weights start at zero.
 */
final class RunoffHead implements Head {
    private final ModelSpec spec;
    private final Scalers scalers;
    private final ErrorLoss errors;
    private final RunoffInputs inputs;
    private final List<RiverOutputs> targets;
    private final int leads;
    private final int width;

    RunoffHead(ModelSpec spec, Runoff declared, SampleLayout layout, Scalers scalers, ErrorLoss errors) {
        this.spec = spec;
        this.scalers = scalers;
        this.errors = errors;
        inputs = RunoffInputs.of(spec, declared.rain(), layout);
        targets = spec.target().variables().stream()
                .map(name -> layout.outputs().stream()
                        .filter(output -> output.channel().variable().equals(name))
                        .toList())
                .map(outputs -> new RiverOutputs(spec, declared, inputs, outputs, scalers))
                .toList();
        leads = layout.leads().size();
        width = targets.stream().mapToInt(RiverOutputs::width).sum();
    }

    @Override
    public int width() {
        return width;
    }

    @Override
    public int steps(int issues) {
        return inputs.steps();
    }

    @Override
    public List<Feature> unscaledInputs() {
        return inputs.columns();
    }

    /** Millimetres a step, degrees Celsius, and a target's height. */
    @Override
    public Scaler unitOf(Channel.Measured input) {
        Variable variable = spec.watershed().variable(input.variable());
        return switch (variable.kind()) {
            case PRECIPITATION -> conversion(Unit.Length.MM, variable.unit());
            case TEMPERATURE -> conversion(Unit.Temperature.DEG_C, variable.unit());
            case DISCHARGE, STAGE, EVAPORATION, OTHER ->
                scalers.river(input.variable()).height();
        };
    }

    private Scaler conversion(Unit wanted, Unit declared) {
        double seconds = 60 * spec.watershed().step().meanMinutes();
        double zero = UnitConversion.convert(0, wanted, declared, seconds, null);
        return new Scaler(zero, UnitConversion.convert(1, wanted, declared, seconds, null) - zero, 0);
    }

    @Override
    public float[] initialWeights() {
        return new float[targets.stream().mapToInt(RiverOutputs::weights).sum()];
    }

    @Override
    public float[] values(Input input) {
        return values(forward(input), input.issues());
    }

    @Override
    public void backward(Input input, float[] slopes, Input gradient) {
        backward(forward(input), slopes, gradient);
    }

    @Override
    public double loss(Input input, Observed observed, Input gradient) {
        List<RiverOutputs.Pass> passes = forward(input);
        float[] slopes = new float[observed.values().length];
        double loss = errors.of(values(passes, input.issues()), observed, slopes);
        backward(passes, slopes, gradient);
        return loss;
    }

    private List<RiverOutputs.Pass> forward(Input input) {
        List<RiverOutputs.Pass> passes = new ArrayList<>();
        Operands given = Operands.of(input, width, inputs.columns().size());
        for (RiverOutputs target : targets) {
            passes.add(target.forward(given, input.issues()));
            given = given.after(target.width(), target.weights());
        }
        return passes;
    }

    private float[] values(List<RiverOutputs.Pass> passes, int issues) {
        int count = targets.size();
        float[] values = new float[issues * leads * count];
        for (int i = 0; i < values.length; i++) {
            values[i] = passes.get(i % count).value(i / count / leads, i / count % leads);
        }
        return values;
    }

    private void backward(List<RiverOutputs.Pass> passes, float[] slopes, Input gradient) {
        Operands part = Operands.of(gradient, width, inputs.columns().size());
        for (int at = 0; at < targets.size(); at++) {
            passes.get(at).backward(new Block(slopes, targets.size(), at), part);
            part = part.after(targets.get(at).width(), targets.get(at).weights());
        }
    }

    @Override
    public Value graph(GraphInput input) {
        Value body = input.body().as(ElementType.DOUBLE);
        Value measured = input.unscaled().get().as(ElementType.DOUBLE);
        Block weights = Block.of(input.weights());
        List<Value> values = new ArrayList<>();
        int first = 0;
        for (RiverOutputs target : targets) {
            Value own = body.slice(2, first, first + target.width());
            values.add(target.graph(own, measured, weights, input).reshape(leads, 1));
            first += target.width();
            weights = weights.from(target.weights());
        }
        return Value.concat(2, values).as(ElementType.FLOAT);
    }
}
