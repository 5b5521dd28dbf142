package org.hydrobuild.dsl.builder;

import org.hydrobuild.dsl.Evaporation;

/** Sets the keys of {@link Evaporation}. */
public interface EvaporationBuilder extends Builder<Evaporation, EvaporationBuilder> {
    EvaporationBuilder formula(Evaporation.Formula formula);

    EvaporationBuilder temperature(String temperature);

    EvaporationBuilder minimum(String minimum);

    EvaporationBuilder maximum(String maximum);
}
