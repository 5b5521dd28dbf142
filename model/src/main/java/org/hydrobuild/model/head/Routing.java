package org.hydrobuild.model.head;

import java.util.Arrays;
import java.util.List;
import org.hydrobuild.model.graph.Attribute;
import org.hydrobuild.model.graph.ElementType;
import org.hydrobuild.model.graph.Value;

/**
 * Carries runoff down unit hydrographs to the gauge. Each of a window's last steps is the newest of one issue time, which
 * asks what arrives at some offsets from that step. Past it, only the water that is already on its way arrives.
 *
 * @param offsets in steps
 */
record Routing(UnitHydrographs paths, int steps, int[] offsets) {
    /** The millimetres that set out on a path in a step. */
    interface Runoff {
        double at(int step, int path);
    }

    private int earliest() {
        return Math.min(0, Arrays.stream(offsets).min().orElseThrow());
    }

    /** How many steps, up to its newest, bear on an issue time. */
    private int memory() {
        return paths.length() - earliest();
    }

    private double[] timeline() {
        return new double
                [steps + Math.max(paths.length(), Arrays.stream(offsets).max().orElseThrow())];
    }

    Pass forward(Runoff runoff, Block weights, int issues) {
        return new Pass(runoff, weights, issues);
    }

    /** One window. */
    final class Pass {
        private final Runoff runoff;
        private final Block weights;
        private final double[][] ordinates;
        private final int firstIssue;
        private final int start;

        /** As {@code [issue][offset]}. */
        final double[][] arrivals;

        private Pass(Runoff runoff, Block weights, int issues) {
            this.runoff = runoff;
            this.weights = weights;
            ordinates = paths.ordinates(weights);
            firstIssue = steps - issues;
            start = Math.max(0, firstIssue - memory() + 1);
            arrivals = new double[issues][offsets.length];
            double[] flow = timeline();
            for (int t = start; t < steps; t++) {
                for (int path = 0; path < ordinates.length; path++) {
                    double water = runoff.at(t, path);
                    double[] shape = ordinates[path];
                    for (int lag = 0; lag < shape.length; lag++) {
                        flow[t + lag] += water * shape[lag];
                    }
                }
                for (int i = 0; t >= firstIssue && i < offsets.length; i++) {
                    arrivals[t - firstIssue][i] = t + offsets[i] < 0 ? 0 : flow[t + offsets[i]];
                }
            }
        }

        /** Takes the derivatives by the arrivals to the weights, and returns those by the runoff, {@code [step][path]}. */
        double[][] backward(double[][] slopes, Block gradient) {
            double[] byFlow = timeline();
            double[][] byRunoff = new double[steps][ordinates.length];
            double[][] byOrdinate = new double[ordinates.length][];
            Arrays.setAll(byOrdinate, path -> new double[ordinates[path].length]);
            for (int t = steps - 1; t >= start; t--) {
                for (int i = 0; t >= firstIssue && i < offsets.length; i++) {
                    if (t + offsets[i] >= 0) {
                        byFlow[t + offsets[i]] += slopes[t - firstIssue][i];
                    }
                }
                for (int path = 0; path < ordinates.length; path++) {
                    double water = runoff.at(t, path);
                    double[] shape = ordinates[path];
                    double[] byShape = byOrdinate[path];
                    double sum = 0;
                    for (int lag = 0; lag < shape.length; lag++) {
                        sum += byFlow[t + lag] * shape[lag];
                        byShape[lag] += byFlow[t + lag] * water;
                    }
                    byRunoff[t][path] = sum;
                }
            }
            paths.backward(weights, ordinates, byOrdinate, gradient);
            return byRunoff;
        }
    }

    /** The arrivals as {@code [batch, issue, offset]}, from the runoff as {@code [batch, step, path]}. */
    Value graph(Value runoff, Block weights, int issues) {
        double[][] ordinates = paths.ordinates(weights);
        int taps = memory();
        double[] kernel = new double[offsets.length * ordinates.length * taps];
        Arrays.setAll(kernel, i -> {
            double[] shape = ordinates[i / taps % ordinates.length];
            int lag = taps - 1 - i % taps + offsets[i / taps / ordinates.length];
            return lag >= 0 && lag < shape.length ? shape[lag] : 0;
        });
        int first = steps - issues - taps + 1;
        // ONNX Runtime convolves in single precision only.
        return runoff.slice(1, Math.max(0, first), steps)
                .as(ElementType.FLOAT)
                .transpose(0, 2, 1)
                .apply(
                        "Conv",
                        List.of(runoff.graph()
                                .constant(ElementType.FLOAT, kernel, offsets.length, ordinates.length, taps)),
                        Attribute.listOf("pads", Math.max(0, -first), 0))
                .transpose(0, 2, 1)
                .as(ElementType.DOUBLE);
    }
}
