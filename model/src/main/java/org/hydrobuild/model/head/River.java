package org.hydrobuild.model.head;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.model.graph.ElementType;
import org.hydrobuild.model.graph.Value;
import org.hydrobuild.series.sample.RiverScale;

/**
 * One target of a runoff head, simulated at some times around each issue time. Its flow is the routed runoff plus a slow
 * flow that the body gives, which stands for water older than the routing. Its height follows from a rating curve.
 */
final class River {
    // The body's outputs after the catchment's. With several times, each has one from ADJUSTMENT on.
    private static final int SLOW = 0;
    private static final int ADJUSTMENT = 1;

    // The weights after the catchment's and the paths'.
    private static final int YIELD = 0;
    private static final int RATING = 1;

    private static final double SLOW_BIAS = -2;

    private final int steps;
    private final Catchment catchment;
    private final Routing routing;
    private final RatingCurve rating;
    private final boolean learnsYield;
    private final double perMillimetre;

    /** For each time, how far the newest step may adjust its slow flow: the more, the further ahead. */
    private final double[] reach;

    /**
     * @param times in steps after the issue time
     * @param leads how many of them, from the first, are predicted
     */
    River(ModelSpec spec, String target, RiverScale scale, RunoffInputs inputs, Span longest, int[] times, int leads) {
        Span step = spec.watershed().step();
        steps = inputs.steps();
        UnitHydrographs paths =
                new UnitHydrographs(step, (int) Math.min(steps, Math.ceil(longest.meanMinutes() / step.meanMinutes())));
        routing = new Routing(
                paths,
                steps,
                Arrays.stream(times).map(time -> time - inputs.end()).toArray());
        rating = spec.watershed().variable(target).mayBeNegative()
                ? new RatingCurve(0, scale.power(), true)
                : RatingCurve.NONE;
        OptionalDouble byArea = scale.byArea(spec.watershed(), target);
        learnsYield = byArea.isEmpty();
        perMillimetre = byArea.orElse(scale.perMillimetre());
        // Training starts with runoff that makes half of the mean flow.
        double share = 0.5 * Math.min(1, 1 / (scale.perMillimetre() * scale.meanRain()));
        catchment = new Catchment(
                inputs, paths.paths(), step.meanMinutes() / Span.days(1).meanMinutes(), scale.meanRain(), share);
        reach = new double[leads > 1 ? leads : 0];
        Arrays.setAll(reach, lead -> (times[lead] + 1.0) / (times[leads - 1] + 1));
    }

    int width() {
        return catchment.width() + ADJUSTMENT + reach.length;
    }

    int weights() {
        return catchment.weights() + routing.paths().weights() + RATING + RatingCurve.WEIGHTS;
    }

    private Operands own(Operands all) {
        return all.after(
                catchment.width(), catchment.weights() + routing.paths().weights());
    }

    private double perMillimetre(Block own) {
        return perMillimetre * (learnsYield ? StrictMath.exp(own.get(YIELD)) : 1);
    }

    /** The step whose slow flow stands for a time: its own, if the body has come that far. */
    private int stepOf(int newest, int time) {
        return Math.max(0, newest + Math.min(0, routing.offsets()[time]));
    }

    Pass forward(Operands given, int issues) {
        return new Pass(given, issues);
    }

    /** One window. Each table is {@code [issue][time]}. */
    final class Pass {
        private final Catchment.Pass generated;
        private final Routing.Pass routed;
        private final RatingCurve curve;
        private final double perArrival;
        private final double[][] slow;

        final double[][] heights;

        private Pass(Operands given, int issues) {
            Operands own = own(given);
            generated = catchment.forward(given);
            routed = routing.forward(generated::runoff, given.weights().from(catchment.weights()), issues);
            curve = rating.with(own.weights().from(RATING));
            perArrival = perMillimetre(own.weights());
            slow = new double[issues][routing.offsets().length];
            heights = new double[issues][routing.offsets().length];
            for (int issue = 0; issue < issues; issue++) {
                int newest = steps - issues + issue;
                for (int time = 0; time < slow[issue].length; time++) {
                    double adjustment =
                            time < reach.length ? reach[time] * own.body().get(newest, ADJUSTMENT + time) : 0;
                    slow[issue][time] =
                            Squash.positive(own.body().get(stepOf(newest, time), SLOW) + SLOW_BIAS + adjustment);
                    heights[issue][time] = curve.height(flow(issue, time));
                }
            }
        }

        private double flow(int issue, int time) {
            return slow[issue][time] + perArrival * routed.arrivals[issue][time];
        }

        /** @param slopes the derivatives by the heights, which are overwritten */
        void backward(double[][] slopes, Operands gradient) {
            Operands own = own(gradient);
            Block byRating = own.weights().from(RATING);
            for (int issue = 0; issue < slopes.length; issue++) {
                int newest = steps - slopes.length + issue;
                for (int time = 0; time < slopes[issue].length; time++) {
                    double byFlow =
                            curve.backward(flow(issue, time), heights[issue][time], slopes[issue][time], byRating);
                    double bySlow = byFlow * Math.min(1, slow[issue][time]);
                    own.body().add(stepOf(newest, time), SLOW, bySlow);
                    if (time < reach.length) {
                        own.body().add(newest, ADJUSTMENT + time, reach[time] * bySlow);
                    }
                    slopes[issue][time] = perArrival * byFlow;
                    own.weights().add(YIELD, learnsYield ? slopes[issue][time] * routed.arrivals[issue][time] : 0);
                }
            }
            generated.backward(routed.backward(slopes, gradient.weights().from(catchment.weights())), gradient);
        }
    }

    /** The heights as {@code [batch, 1, time]}, from tensors of the form {@code [batch, step, column]}. */
    Value graph(Value body, Value measured, Block weights, int issues, UnaryOperator<Value> atIssue) {
        int times = routing.offsets().length;
        Block own = weights.from(catchment.weights() + routing.paths().weights());
        Value arrivals =
                routing.graph(catchment.graph(body, measured, weights), weights.from(catchment.weights()), issues);
        Value slow = atIssue.apply(body.at(2, catchment.width() + SLOW)
                .gather(1, IntStream.range(0, issues * times).map(i -> stepOf(steps - issues + i / times, i % times)))
                .reshape(issues, times));
        if (reach.length > 0) {
            int first = catchment.width() + ADJUSTMENT;
            slow = slow.plus(atIssue.apply(body.slice(1, steps - issues, steps))
                    .slice(2, first, first + reach.length)
                    .times(body.graph().constant(ElementType.DOUBLE, reach, reach.length))
                    .apply("Pad", List.of(body.graph().integers(0, 0, 0, 0, 0, times - reach.length))));
        }
        Value flow = Squash.positive(slow.plus(SLOW_BIAS))
                .plus(atIssue.apply(arrivals).times(perMillimetre(own)));
        return rating.with(own.from(RATING)).height(flow);
    }
}
