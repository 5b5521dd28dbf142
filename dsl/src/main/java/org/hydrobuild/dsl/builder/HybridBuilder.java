package org.hydrobuild.dsl.builder;

import org.hydrobuild.dsl.Hybrid;

/** Sets the keys of {@link Hybrid}. */
public interface HybridBuilder extends Builder<Hybrid, HybridBuilder> {
    HybridBuilder baseline(String baseline);

    HybridBuilder input(boolean input);

    HybridBuilder residual(boolean residual);

    HybridBuilder forecast(boolean forecast);
}
