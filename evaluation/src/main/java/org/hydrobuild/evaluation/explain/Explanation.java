package org.hydrobuild.evaluation.explain;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hydrobuild.evaluation.hindcast.PredictedSeries;

/**
 * One flood of one target at one lead, shared out among the inputs and their lags.
 *
 * @param series the model's predictions around the flood
 * @param peak the step of the highest observation
 * @param lags every lag that some input is read at, nearest first
 * @param moments each predicted step of the flood
 */
public record Explanation(
        PredictedSeries series, int peak, Method method, List<String> inputs, List<Lags> lags, List<Moment> moments) {

    /**
     * One prediction. All values are in the target's unit.
     *
     * @param base what no input accounts for: the prediction in a dry spell, or what the biases keep
     * @param relevance as {@code [input][lag]}; NaN where the input is not read
     */
    public record Moment(int step, double predicted, double base, double[][] relevance) {
        public double of(int input) {
            return Arrays.stream(relevance[input])
                    .filter(value -> !Double.isNaN(value))
                    .sum();
        }

        public double ofInputs() {
            return IntStream.range(0, relevance.length).mapToDouble(this::of).sum();
        }

        /** What the floor at zero, the mean over dropout draws and the method's own error add. */
        public double remainder() {
            return predicted - base - ofInputs();
        }
    }

    public Moment atPeak() {
        return moments.stream()
                .filter(moment -> moment.step() == peak)
                .findFirst()
                .orElseThrow();
    }

    /** An input's relevance at each lag, as a mean over the flood. */
    public double[] meanByLag(int input) {
        return IntStream.range(0, lags.size())
                .mapToDouble(lag -> moments.stream()
                                .mapToDouble(moment -> moment.relevance()[input][lag])
                                .sum()
                        / moments.size())
                .toArray();
    }

    /** An input's relevance over all lags, as a mean over the flood. */
    public double mean(int input) {
        return moments.stream().mapToDouble(moment -> moment.of(input)).sum() / moments.size();
    }

    /** What each input did, in the order of {@link #inputs()}. */
    public List<Influence> influences() {
        return Influence.of(this);
    }
}
