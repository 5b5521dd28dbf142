package org.hydrobuild.dsl.builder;

import org.hydrobuild.dsl.Uncertainty;

/** Sets the keys of {@link Uncertainty}. */
public interface UncertaintyBuilder extends Builder<Uncertainty, UncertaintyBuilder> {
    UncertaintyBuilder method(Uncertainty.Method method);

    UncertaintyBuilder quantiles(double... quantiles);

    UncertaintyBuilder samples(int samples);

    UncertaintyBuilder calibrate(boolean calibrate);

    UncertaintyBuilder components(int components);
}
