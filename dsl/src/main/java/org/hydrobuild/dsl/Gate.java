package org.hydrobuild.dsl;

import org.jspecify.annotations.Nullable;

/** A score that a model must reach before it is packaged. */
public record Gate(
        @Key("The score.") String metric,

        @Key(value = "The period it is taken over.", orElse = "test")
        Split period,

        @Key("The lowest value that passes.") @Nullable Double atLeast,
        @Key("The highest value that passes.") @Nullable Double atMost) {}
