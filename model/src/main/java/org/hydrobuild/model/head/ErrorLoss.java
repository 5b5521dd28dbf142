package org.hydrobuild.model.head;

import java.util.Objects;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Training;
import org.hydrobuild.series.sample.Channel;
import org.hydrobuild.series.sample.Output;
import org.hydrobuild.series.sample.SampleLayout;
import org.hydrobuild.series.sample.Scaler;
import org.hydrobuild.series.sample.Scalers;

/**
 * The errors of a head's values, as {@code training.loss} and {@code training.lowFlows} ask.
 *
 * @param zeros for each output, the scaled value of no flow; NaN where relative errors mean nothing
 */
public record ErrorLoss(Training.Loss kind, double lowFlows, double[] zeros) {
    /** Keeps the slope of the root finite where a window is predicted exactly. */
    private static final double UNDER_ROOT = 0.02;

    /** Added to scaled flows before they are compared, so that a river may run dry. */
    private static final double TRICKLE = 0.01;

    ErrorLoss(Training.Loss kind) {
        this(kind, 0, new double[0]);
    }

    static ErrorLoss of(ModelSpec spec, SampleLayout layout, Scalers scalers) {
        return new ErrorLoss(
                spec.training().loss(),
                Objects.requireNonNullElse(spec.training().lowFlows(), 0.0),
                layout.outputs().stream()
                        .map(Output::channel)
                        .mapToDouble(target -> zero(spec, target, scalers.target(target)))
                        .toArray());
    }

    /** The error of a logarithm is relative as it is. */
    private static double zero(ModelSpec spec, Channel.Measured target, Scaler scaler) {
        boolean fromZero = target.equals(Channel.Measured.level(target.variable()))
                && !spec.watershed().variable(target.variable()).mayBeNegative();
        return fromZero && scaler.logShift() == 0 ? scaler.scale(0) : Double.NaN;
    }

    /** As {@link Head#loss}. */
    public double of(Head head, Head.Input input, Observed observed, Head.Input gradient) {
        float[] slopes = new float[observed.values().length];
        double loss = of(head.values(input), observed, slopes);
        head.backward(input, slopes, gradient);
        return loss;
    }

    /** Writes its derivative by each value over zeros. */
    double of(float[] values, Observed observed, float[] slopes) {
        double loss = ofKind(values, observed, slopes);
        return lowFlows == 0 ? loss : loss + relative(values, observed, slopes);
    }

    private double ofKind(float[] values, Observed observed, float[] slopes) {
        boolean absolute = kind == Training.Loss.MAE;
        double loss = 0;
        int measured = 0;
        for (int i = 0; i < values.length; i++) {
            if (observed.has(i)) {
                double error = (double) values[i] - observed.values()[i];
                double weight = observed.weight(i);
                slopes[i] = (float) (weight * (absolute ? Math.signum(error) : 2 * error));
                loss += weight * (absolute ? Math.abs(error) : error * error);
                measured++;
            }
        }
        if (kind == Training.Loss.RSR && measured > 0) {
            double share = (double) measured / observed.count();
            double root = Math.sqrt(loss / share + UNDER_ROOT);
            for (int i = 0; i < slopes.length; i++) {
                slopes[i] *= (float) (0.5 / root);
            }
            loss = share * root;
        }
        return loss;
    }

    /** Each error over the mean of the two flows: near the logarithm of their ratio, but never above two. */
    private double relative(float[] values, Observed observed, float[] slopes) {
        double weight = lowFlows / observed.count();
        double loss = 0;
        for (int i = 0; i < values.length; i++) {
            double zero = zeros[i % zeros.length];
            if (observed.has(i) && !Double.isNaN(zero)) {
                double predicted = Math.max(0, values[i] - zero) + TRICKLE;
                double measured = Math.max(0, observed.values()[i] - zero) + TRICKLE;
                double mean = (predicted + measured) / 2;
                double error = (predicted - measured) / mean;
                loss += weight * error * error;
                slopes[i] += values[i] < zero ? 0 : (float) (2 * weight * error * measured / (mean * mean));
            }
        }
        return loss;
    }
}
