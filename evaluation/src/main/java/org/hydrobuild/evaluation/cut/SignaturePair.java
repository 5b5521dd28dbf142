package org.hydrobuild.evaluation.cut;

import java.util.Arrays;
import java.util.List;
import org.hydrobuild.dsl.FlowSignature;
import org.hydrobuild.dsl.Metric;
import org.hydrobuild.evaluation.metric.Score;

/** One flow signature, taken of the observed and of the predicted discharge on the same steps. */
public record SignaturePair(Stretch stretch, FlowSignature signature, Score observed, Score predicted) implements Cut {

    /** Every signature of a stretch of discharge. */
    public static List<SignaturePair> of(Stretch stretch) {
        Track track = stretch.track();
        FlowRegime observed = new FlowRegime(stretch, track.gauge()::observed);
        FlowRegime predicted = new FlowRegime(stretch, track::predicted);
        return Arrays.stream(FlowSignature.values())
                .map(signature ->
                        new SignaturePair(stretch, signature, observed.of(signature), predicted.of(signature)))
                .toList();
    }

    @Override
    public String name() {
        return signature + (stretch.name().isEmpty() ? "" : " in " + stretch.name());
    }

    @Override
    public Score score(Metric metric) {
        if (metric != Metric.SIGNATURE_ERROR) {
            throw new IllegalArgumentException(metric + " is not taken of a signature");
        }
        if (observed.value() == 0 && predicted.isDefined()) {
            return predicted.value() == 0 ? Score.of(0) : Score.undefined("the observed signature is zero");
        }
        return observed.with(predicted, (truth, model) -> 100 * (model - truth) / Math.abs(truth));
    }
}
