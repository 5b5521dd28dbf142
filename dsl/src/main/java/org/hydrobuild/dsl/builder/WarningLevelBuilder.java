package org.hydrobuild.dsl.builder;

import org.hydrobuild.dsl.Evaluation;
import org.hydrobuild.dsl.Span;

/** Sets the keys of {@link Evaluation.WarningLevel}. */
public interface WarningLevelBuilder extends Builder<Evaluation.WarningLevel, WarningLevelBuilder> {
    WarningLevelBuilder name(String name);

    WarningLevelBuilder at(double at);

    WarningLevelBuilder variable(String variable);

    WarningLevelBuilder tolerance(Span tolerance);
}
