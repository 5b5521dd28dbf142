package org.hydrobuild.evaluation.cut;

import org.hydrobuild.physics.Calibration;
import org.jspecify.annotations.Nullable;

/**
 * A model and one of its baselines at one gauge and lead, each kept only on the steps that both predict.
 *
 * @param reads what the baseline is given, in a few words
 * @param wholeBaseline the baseline on every step that it predicts
 * @param calibration the parameters of a conceptual model
 */
public record Contest(
        String name,
        String reads,
        Track model,
        Track baseline,
        Track wholeBaseline,
        @Nullable Calibration calibration) {
    public static Contest of(
            String name, String reads, Track model, Track baseline, @Nullable Calibration calibration) {
        return new Contest(
                name,
                reads,
                model.only(baseline::isPredicted),
                baseline.only(model::isPredicted),
                baseline,
                calibration);
    }

    public Gauge gauge() {
        return model.gauge();
    }

    /** Whether this is about a track of the model, as it was before any step was left out. */
    public boolean isAbout(Track track) {
        return gauge() == track.gauge() && model.leadSteps() == track.leadSteps();
    }
}
