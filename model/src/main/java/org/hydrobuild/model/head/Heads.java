package org.hydrobuild.model.head;

import java.util.List;
import java.util.Optional;
import org.hydrobuild.dsl.Head.Runoff;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Training;
import org.hydrobuild.dsl.Uncertainty;
import org.hydrobuild.series.sample.SampleLayout;
import org.hydrobuild.series.sample.Scalers;

/** Which head a model has. */
public final class Heads {
    private Heads() {}

    public static Head of(ModelSpec spec, SampleLayout layout, Scalers scalers) {
        ErrorLoss loss = ErrorLoss.of(spec, layout, scalers);
        if (!(spec.head() instanceof Runoff runoff)) {
            return withQuantiles(spec, layout, scalers, loss)
                    .orElseGet(() -> new PointHead(layout.outputs().size(), loss));
        }
        Head river = new RunoffHead(spec, runoff, layout, scalers, loss);
        List<RelativeBand.Size> sizes = layout.outputs().stream()
                .map(output -> RelativeBand.Size.of(output, scalers))
                .toList();
        return withQuantiles(spec, layout, Scalers.identity(layout), new ErrorLoss(Training.Loss.MAE))
                .<Head>map(errors -> new RelativeBand(river, errors, sizes))
                .orElse(river);
    }

    /** The head that the method of uncertainty needs, if it needs one. */
    private static Optional<Head> withQuantiles(ModelSpec spec, SampleLayout layout, Scalers scalers, ErrorLoss loss) {
        Uncertainty uncertainty = spec.uncertainty();
        if (uncertainty == null) {
            return Optional.empty();
        }
        return switch (uncertainty.method()) {
            case DROPOUT, ENSEMBLE, ERRORS -> Optional.empty();
            case QUANTILE -> Optional.of(new QuantileHead(layout.outputs().size(), loss, uncertainty.quantiles()));
            case MIXTURE -> Optional.of(new MixtureHead(uncertainty, layout, scalers));
        };
    }
}
