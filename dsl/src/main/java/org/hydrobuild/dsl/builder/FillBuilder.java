package org.hydrobuild.dsl.builder;

import org.hydrobuild.dsl.Fill;
import org.hydrobuild.dsl.Span;

/** Sets the keys of {@link Fill}. */
public interface FillBuilder extends Builder<Fill, FillBuilder> {
    FillBuilder from(String from);

    FillBuilder factor(double factor);

    FillBuilder linear(Span linear);

    FillBuilder zero(boolean zero);
}
