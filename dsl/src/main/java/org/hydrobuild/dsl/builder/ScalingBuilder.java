package org.hydrobuild.dsl.builder;

import org.hydrobuild.dsl.Scaling;

/** Sets the keys of {@link Scaling}. */
public interface ScalingBuilder extends Builder<Scaling, ScalingBuilder> {
    ScalingBuilder inputs(Scaling.Method inputs);

    ScalingBuilder target(Scaling.Method target);

    /** Adds one variable's method, or changes the one of this name. */
    ScalingBuilder variable(String name, Scaling.Method method);
}
