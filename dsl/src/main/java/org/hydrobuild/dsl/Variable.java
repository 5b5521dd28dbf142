package org.hydrobuild.dsl;

import org.jspecify.annotations.Nullable;

/** One series of a watershed. */
public record Variable(
        @Key("What it measures.") Kind kind,
        @Key("The source that holds it.") @Nullable String source,

        @Key("Its column: a name, or a number from 1. The variable's own name if left out.") @Nullable
        String column,

        @Key("The unit of its values.") Unit unit) {}
