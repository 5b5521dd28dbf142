package org.hydrobuild.dsl.builder;

import org.hydrobuild.dsl.Evaluation;
import org.hydrobuild.dsl.Period;
import org.hydrobuild.dsl.Span;

/** Sets the keys of {@link Evaluation.Floods}. */
public interface FloodsBuilder extends Builder<Evaluation.Floods, FloodsBuilder> {
    FloodsBuilder largest(int largest);

    FloodsBuilder listed(Period... listed);

    FloodsBuilder window(Span window);
}
