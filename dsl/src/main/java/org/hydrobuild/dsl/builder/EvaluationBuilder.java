package org.hydrobuild.dsl.builder;

import org.hydrobuild.dsl.Evaluation;

/** Sets the keys of {@link Evaluation}. */
public interface EvaluationBuilder extends Builder<Evaluation, EvaluationBuilder> {
    EvaluationBuilder floods(FloodsBuilder floods);

    EvaluationBuilder warningLevels(WarningLevelBuilder... warningLevels);

    EvaluationBuilder yearStart(int yearStart);

    EvaluationBuilder minSteps(int minSteps);

    EvaluationBuilder minPredicted(double minPredicted);

    EvaluationBuilder predictions(PredictionsBuilder predictions);
}
