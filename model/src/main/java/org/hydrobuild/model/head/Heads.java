package org.hydrobuild.model.head;

import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Uncertainty;
import org.hydrobuild.series.sample.SampleLayout;
import org.hydrobuild.series.sample.Scalers;

/** Which head a model has. */
public final class Heads {
    private Heads() {}

    public static Head of(ModelSpec spec, SampleLayout layout, Scalers scalers) {
        Uncertainty uncertainty = spec.uncertainty();
        ErrorLoss loss = new ErrorLoss(spec.training().loss());
        if (uncertainty == null) {
            return new PointHead(loss);
        }
        return switch (uncertainty.method()) {
            case DROPOUT, ENSEMBLE, ERRORS -> new PointHead(loss);
            case QUANTILE -> new QuantileHead(loss, uncertainty.quantiles());
            case MIXTURE -> new MixtureHead(uncertainty, layout, scalers);
        };
    }
}
