package org.hydrobuild.dsl.builder;

import org.hydrobuild.dsl.Head;
import org.hydrobuild.dsl.Span;

/** Any head. */
public interface HeadBuilder {
    /** Sets the keys of {@link Head.Linear}. */
    interface Linear extends HeadBuilder, Builder<Head.Linear, Linear> {}

    /** Sets the keys of {@link Head.Runoff}. */
    interface Runoff extends HeadBuilder, Builder<Head.Runoff, Runoff> {
        Runoff rain(String... rain);

        Runoff routing(Span routing);
    }
}
