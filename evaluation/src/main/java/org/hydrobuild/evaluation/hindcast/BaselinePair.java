package org.hydrobuild.evaluation.hindcast;

import org.hydrobuild.evaluation.observed.ObservedGauge;
import org.hydrobuild.physics.Calibration;
import org.jspecify.annotations.Nullable;

/**
 * A model and one of its baselines at one gauge and lead, each kept only on the steps that both predict.
 *
 * @param reads what the baseline is given, in a few words
 * @param wholeBaseline the baseline on every step that it predicts
 * @param calibration the parameters of a conceptual model
 */
public record BaselinePair(
        String name,
        String reads,
        PredictedSeries model,
        PredictedSeries baseline,
        PredictedSeries wholeBaseline,
        @Nullable Calibration calibration) {
    public BaselinePair(
            String name,
            String reads,
            PredictedSeries model,
            PredictedSeries baseline,
            @Nullable Calibration calibration) {
        this(name, reads, model.only(baseline::isPredicted), baseline.only(model::isPredicted), baseline, calibration);
    }

    public ObservedGauge gauge() {
        return model.gauge();
    }

    /** Whether this is about a series of the model, as it was before any step was left out. */
    public boolean isAbout(PredictedSeries series) {
        return gauge() == series.gauge() && model.leadSteps() == series.leadSteps();
    }
}
