package org.hydrobuild.dsl;

import java.util.ArrayList;
import java.util.List;

/**
 * The bins of an elastic window (Wakatsuki, Nakane and Hashino 2022, equation 1). A bin that starts {@code x} steps
 * back is {@code floor((x / near)^p + 1)} steps wide, where {@code p} makes the bin at {@code far} as wide as
 * {@code farWidth}.
 */
final class ElasticBins {
    /** Keeps a power that is whole in exact arithmetic, as at both anchors, from rounding down. */
    private static final double ROUNDING = 1e-9;

    private ElasticBins() {}

    static List<Integer> widths(Scheme.Elastic scheme, Span step) {
        double near = scheme.near().meanMinutes() / step.meanMinutes();
        double far = scheme.far().meanMinutes() / step.meanMinutes();
        double farWidth = scheme.farWidth().meanMinutes() / step.meanMinutes();
        double power = StrictMath.log(farWidth - 1) / StrictMath.log(far / near);
        int length = scheme.length().inSteps(step);
        List<Integer> widths = new ArrayList<>();
        int age = 0;
        while (true) {
            double width = age < near ? 1 : Math.floor(StrictMath.pow(age / near, power) + 1 + ROUNDING);
            if (!(age + width <= length)) {
                return List.copyOf(widths);
            }
            widths.add((int) width);
            age += (int) width;
        }
    }
}
