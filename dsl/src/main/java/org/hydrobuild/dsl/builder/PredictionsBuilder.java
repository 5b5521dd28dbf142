package org.hydrobuild.dsl.builder;

import org.hydrobuild.dsl.Evaluation;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Split;

/** Sets the keys of {@link Evaluation.Predictions}. */
public interface PredictionsBuilder extends Builder<Evaluation.Predictions, PredictionsBuilder> {
    PredictionsBuilder compress(boolean compress);

    PredictionsBuilder periods(Split... periods);

    PredictionsBuilder leads(Span... leads);
}
