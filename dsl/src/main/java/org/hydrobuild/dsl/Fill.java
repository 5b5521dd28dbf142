package org.hydrobuild.dsl;

import org.jspecify.annotations.Nullable;

/** How gaps are filled: from another gauge, then by a straight line, then with zero. Filled values are never scored. */
public record Fill(
        @Key("Another variable of the same kind, whose measured values stand in.") @Nullable
        String from,

        @Key(value = "Multiplies the other variable's values.", above = 0) @Nullable
        Double factor,

        @Key("The longest gap to bridge with a straight line.") @Nullable
        Span linear,

        @Key(value = "Whether gaps within the record count as zero.", orElse = "false")
        boolean zero) {}
