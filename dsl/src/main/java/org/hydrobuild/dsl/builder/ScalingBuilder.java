package org.hydrobuild.dsl.builder;

import org.hydrobuild.dsl.Scaling;

/** Sets the keys of {@link Scaling}. */
public interface ScalingBuilder extends Builder<Scaling, ScalingBuilder> {
    ScalingBuilder inputs(Scaling.Method inputs);

    ScalingBuilder target(Scaling.Method target);

    ScalingBuilder variable(String name, Scaling.Method method);
}
