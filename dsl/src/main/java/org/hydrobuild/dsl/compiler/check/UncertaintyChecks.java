package org.hydrobuild.dsl.compiler.check;

import java.util.List;
import org.hydrobuild.dsl.Layer;
import org.hydrobuild.dsl.Training;
import org.hydrobuild.dsl.Uncertainty;
import org.hydrobuild.dsl.compiler.bind.Bound;

/** Checks that the band has something to come from, and that restarts and calibration have data to be judged on. */
final class UncertaintyChecks {
    private UncertaintyChecks() {}

    static void check(Bound model) {
        Bound training = model.key("training");
        boolean period = model.has("periods", "validation")
                || model.key("periods").keys().isEmpty();
        boolean share = training.has("validationShare");
        boolean restarts = training.key("restarts").as(Integer.class).orElse(1) > 1;
        boolean ensemble = training.key("ship").value() == Training.Ship.ENSEMBLE;
        if (restarts && !ensemble && !period && !share) {
            training.key("restarts")
                    .mistake("the best restart is chosen on validation data; add a validation period or "
                            + "validationShare, or set `ship: ensemble`");
        }
        Bound where = model.key("uncertainty");
        if (!(where.value() instanceof Uncertainty uncertainty)) {
            return;
        }
        List<Double> quantiles = uncertainty.quantiles();
        if (quantiles.size() < 2 || !TrainingChecks.rises(quantiles)) {
            where.key("quantiles").mistake("quantiles is " + quantiles + "; list two or more, ascending, each once");
        }
        if (uncertainty.method() == Uncertainty.Method.DROPOUT
                && model.key("network")
                        .asListOf(Layer.class)
                        .filter(layers -> layers.stream().noneMatch(UncertaintyChecks::drops))
                        .isPresent()) {
            where.key("method")
                    .mistake("no layer has dropout, so every draw would be the same; add a dropout layer or "
                            + "recurrentDropout, or use the method quantile");
        }
        if (uncertainty.method() == Uncertainty.Method.ENSEMBLE && !(restarts && ensemble)) {
            where.key("method").mistake("there is no ensemble; set training.restarts above 1, and `ship: ensemble`");
        }
        if (uncertainty.method() != Uncertainty.Method.MIXTURE && uncertainty.components() != null) {
            where.key("components").mistake("only a mixture has components; set `method: mixture`, or leave them out");
        }
        if (uncertainty.isCalibrated()
                && !period
                && (!share || training.key("refit").isTrue())) {
            where.mistake(
                    "a band is calibrated on data that the weights were not fitted to; add a validation period, or "
                            + "validationShare without refit");
        }
    }

    private static boolean drops(Layer layer) {
        return (layer instanceof Layer.Dropout dropout && dropout.rate() > 0)
                || (layer instanceof Layer.Lstm lstm && lstm.recurrentDropout() > 0)
                || (layer instanceof Layer.Gru gru && gru.recurrentDropout() > 0);
    }
}
