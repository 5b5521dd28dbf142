package org.hydrobuild.evaluation.hindcast;

import java.util.Arrays;
import java.util.List;
import org.hydrobuild.dsl.FlowSignature;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.Metric;
import org.hydrobuild.evaluation.metric.Score;

/** One flow signature, taken of the observed and of the predicted discharge on the same steps. */
public record SignaturePair(StepSubset subset, FlowSignature signature, Score observed, Score predicted)
        implements ScoredPart {

    /** Every signature of a subset; none unless it is of discharge. */
    public static List<SignaturePair> of(StepSubset subset) {
        if (subset.gauge().kind() != Kind.DISCHARGE) {
            return List.of();
        }
        PredictedSeries series = subset.series();
        FlowSignatures observed = new FlowSignatures(subset, series.gauge()::observed);
        FlowSignatures predicted = new FlowSignatures(subset, series::predicted);
        return Arrays.stream(FlowSignature.values())
                .map(signature -> new SignaturePair(subset, signature, observed.of(signature), predicted.of(signature)))
                .toList();
    }

    @Override
    public String name() {
        return signature + (subset.name().isEmpty() ? "" : " in " + subset.name());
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
