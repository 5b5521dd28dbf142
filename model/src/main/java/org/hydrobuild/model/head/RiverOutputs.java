package org.hydrobuild.model.head;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.Head.Runoff;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.model.graph.ElementType;
import org.hydrobuild.model.graph.Value;
import org.hydrobuild.series.sample.Output;
import org.hydrobuild.series.sample.RiverScale;
import org.hydrobuild.series.sample.Scaler;
import org.hydrobuild.series.sample.Scalers;
import org.jspecify.annotations.Nullable;

/**
 * Takes a {@link River}'s heights to one target's scaled outputs, one for each lead. Where the target's own past is an
 * input, the simulation's error at the newest reading is carried forward, and fades at a rate that the body sets.
 */
final class RiverOutputs {
    /** How long an error lasts at the start of training. */
    private static final Span MEMORY = Span.days(2);

    private final River river;
    private final int steps;
    private final int leads;
    private final boolean change;
    private final RunoffInputs.@Nullable Reading reading;

    /** For each lead, the time since the reading over {@link #MEMORY}. */
    private final double[] ages;

    private final double datum;
    private final double depth;
    private final List<Scaler> scalers;

    /** @param outputs those of one target */
    RiverOutputs(ModelSpec spec, Runoff head, RunoffInputs inputs, List<Output> outputs, Scalers all) {
        String target = outputs.get(0).channel().variable();
        RiverScale scale = all.river(target);
        steps = inputs.steps();
        leads = outputs.size();
        change = spec.target().change();
        reading = inputs.reading(target).orElse(null);
        int known = reading == null ? 0 : reading.time();
        int[] times = IntStream.concat(
                        outputs.stream().mapToInt(Output::lead),
                        reading != null || change ? IntStream.of(known) : IntStream.empty())
                .toArray();
        river = new River(spec, target, scale, inputs, head.routing(), times, leads);
        double memory = MEMORY.meanMinutes() / spec.watershed().step().meanMinutes();
        ages = outputs.stream()
                .mapToDouble(output -> (output.lead() - known) / memory)
                .toArray();
        datum = change ? 0 : scale.datum();
        depth = scale.depth();
        scalers = outputs.stream().map(output -> all.target(output.channel())).toList();
    }

    /** The river's outputs of the body, then one for the fading. */
    int width() {
        return river.width() + (reading == null ? 0 : 1);
    }

    int weights() {
        return river.weights();
    }

    Pass forward(Operands given, int issues) {
        return new Pass(given, issues);
    }

    /** One window. Each table is {@code [issue][lead]}. */
    final class Pass {
        private final Operands given;
        private final River.Pass simulated;
        private final double[][] lasting;
        private final double[][] levels;

        private Pass(Operands given, int issues) {
            this.given = given;
            simulated = river.forward(given, issues);
            lasting = new double[issues][leads];
            levels = new double[issues][leads];
            for (int issue = 0; issue < issues; issue++) {
                double[] heights = simulated.heights[issue];
                double rate = rate(issue);
                for (int lead = 0; lead < leads; lead++) {
                    double height = heights[lead];
                    if (heights.length > leads) {
                        lasting[issue][lead] = StrictMath.exp(-rate * ages[lead]);
                        height += lasting[issue][lead] * (read(issue) - heights[leads]) - (change ? read(issue) : 0);
                    }
                    levels[issue][lead] = datum + depth * height;
                }
            }
        }

        private int newest(int issue) {
            return steps - levels.length + issue;
        }

        /** With no reading the error never fades, and so whatever was read drops out of a change. */
        private double rate(int issue) {
            return reading == null ? 0 : Squash.positive(given.body().get(newest(issue), river.width()));
        }

        private double read(int issue) {
            return reading == null ? 0 : given.measured().get(newest(issue), reading.column());
        }

        float value(int issue, int lead) {
            return (float) scalers.get(lead).scale(levels[issue][lead]);
        }

        /** @param slopes the derivatives by the values, with a row for each issue time and lead */
        void backward(Block slopes, Operands gradient) {
            double[][] byHeight = new double[levels.length][simulated.heights[0].length];
            for (int issue = 0; issue < levels.length; issue++) {
                double byError = 0;
                double byRate = 0;
                double byBase = 0;
                for (int lead = 0; lead < leads; lead++) {
                    double slope = slopes.get(issue * leads + lead, 0)
                            * scalers.get(lead).slope(levels[issue][lead])
                            * depth;
                    byHeight[issue][lead] = slope;
                    byError += slope * lasting[issue][lead];
                    byRate -= slope * lasting[issue][lead] * ages[lead];
                    byBase -= change ? slope : 0;
                }
                if (byHeight[issue].length > leads) {
                    byHeight[issue][leads] = -byError;
                }
                if (reading != null) {
                    double error = read(issue) - simulated.heights[issue][leads];
                    gradient.body().add(newest(issue), river.width(), byRate * error * Math.min(1, rate(issue)));
                    gradient.measured().add(newest(issue), reading.column(), byError + byBase);
                }
            }
            simulated.backward(byHeight, gradient);
        }
    }

    /** The values as {@code [batch, 1, lead]}, from tensors of the form {@code [batch, step, column]}. */
    Value graph(Value body, Value measured, Block weights, Head.GraphInput window) {
        int issues = window.issues();
        Value heights = river.graph(body, measured, weights, issues, window.atIssue());
        Value height = heights.slice(2, 0, leads);
        if (reading != null) {
            Value read = window.atIssue().apply(measured.at(2, reading.column()).slice(1, steps - issues, steps));
            Value rate = Squash.positive(
                    window.atIssue().apply(body.at(2, river.width()).slice(1, steps - issues, steps)));
            Value lasting = rate.times(body.graph().constant(ElementType.DOUBLE, ages, leads))
                    .times(-1)
                    .apply("Exp");
            height = height.plus(lasting.times(read.minus(heights.at(2, leads))));
            height = change ? height.minus(read) : height;
        } else if (change) {
            height = height.minus(heights.at(2, leads));
        }
        Value level = height.times(depth).plus(datum);
        if (scalers.get(0).logShift() > 0) {
            level = level.apply("Max", level.scalar(0))
                    .plus(scalers.get(0).logShift())
                    .apply("Log");
        }
        return level.minus(perLead(level, Scaler::centre)).over(perLead(level, Scaler::spread));
    }

    private Value perLead(Value any, ToDoubleFunction<Scaler> property) {
        return any.graph()
                .constant(
                        ElementType.DOUBLE,
                        scalers.stream().mapToDouble(property).toArray(),
                        leads);
    }
}
