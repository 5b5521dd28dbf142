package org.hydrobuild.physics;

import java.util.Arrays;
import org.hydrobuild.dsl.Conceptual;
import org.hydrobuild.series.sample.Scaler;

/** The score that a calibration maximises. Its sums are plain loops, whose bits are the same on every JDK. */
final class Goal {
    private final Conceptual.Objective objective;
    private final double offset;
    private final double[] observed;
    private final double mean;
    private final double deviation;

    /** @param measured flows without gaps, which must vary */
    Goal(Conceptual.Objective objective, double[] measured) {
        this.objective = objective;
        offset = Scaler.mean(measured) / 100;
        observed = transformed(measured);
        mean = Scaler.mean(observed);
        deviation = Scaler.deviation(observed);
    }

    double score(double[] flows) {
        double[] simulated = transformed(flows);
        if (objective != Conceptual.Objective.KGE) {
            double squares = 0;
            for (int i = 0; i < observed.length; i++) {
                squares += square(simulated[i] - observed[i]);
            }
            return 1 - squares / observed.length / square(deviation);
        }
        double ownMean = Scaler.mean(simulated);
        double ownDeviation = Scaler.deviation(simulated);
        double products = 0;
        for (int i = 0; i < observed.length; i++) {
            products += (simulated[i] - ownMean) * (observed[i] - mean);
        }
        double r = products / observed.length / deviation / ownDeviation;
        return 1 - Math.sqrt(square(r - 1) + square(ownDeviation / deviation - 1) + square(ownMean / mean - 1));
    }

    private double[] transformed(double[] flows) {
        return objective == Conceptual.Objective.LOG_NSE
                ? Arrays.stream(flows)
                        .map(flow -> StrictMath.log(Math.max(0, flow) + offset))
                        .toArray()
                : flows;
    }

    private static double square(double value) {
        return value * value;
    }
}
