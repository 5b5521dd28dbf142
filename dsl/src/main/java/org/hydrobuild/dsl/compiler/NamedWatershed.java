package org.hydrobuild.dsl.compiler;

import org.hydrobuild.dsl.Key;
import org.hydrobuild.dsl.Periods;
import org.hydrobuild.dsl.Watershed;
import org.jspecify.annotations.Nullable;

/** As much of a model as reading its data needs. The periods are there if the definition has them. */
public record NamedWatershed(
        @Key("The model's name.") String model,
        @Key("The data.") Watershed watershed,
        @Key("Which times serve for what.") @Nullable Periods periods) {}
