package org.hydrobuild.dsl.builder;

import org.hydrobuild.dsl.Offset;
import org.hydrobuild.dsl.Scheme;
import org.hydrobuild.dsl.Span;

/** Any input scheme. */
public interface SchemeBuilder {
    /** Sets the keys of {@link Scheme.Window}. */
    interface Window extends SchemeBuilder, Builder<Scheme.Window, Window> {
        Window variables(String... variables);

        Window length(Span length);

        Window end(Offset end);

        Window forecast(boolean forecast);
    }

    /** Sets the keys of {@link Scheme.Parallel}. */
    interface Parallel extends SchemeBuilder, Builder<Scheme.Parallel, Parallel> {
        Parallel variables(String... variables);

        Parallel fine(Span fine);

        Parallel coarse(Span coarse);

        Parallel coarseStep(Span coarseStep);

        Parallel end(Offset end);

        Parallel forecast(boolean forecast);
    }

    /** Sets the keys of {@link Scheme.Concatenated}. */
    interface Concatenated extends SchemeBuilder, Builder<Scheme.Concatenated, Concatenated> {
        Concatenated variables(String... variables);

        Concatenated fine(Span fine);

        Concatenated coarse(Span coarse);

        Concatenated coarseStep(Span coarseStep);

        Concatenated end(Offset end);

        Concatenated forecast(boolean forecast);
    }

    /** Sets the keys of {@link Scheme.Elastic}. */
    interface Elastic extends SchemeBuilder, Builder<Scheme.Elastic, Elastic> {
        Elastic variables(String... variables);

        Elastic length(Span length);

        Elastic near(Span near);

        Elastic far(Span far);

        Elastic farWidth(Span farWidth);

        Elastic end(Offset end);

        Elastic forecast(boolean forecast);
    }

    /** Sets the keys of {@link Scheme.Lags}. */
    interface Lags extends SchemeBuilder, Builder<Scheme.Lags, Lags> {
        Lags variables(String... variables);

        Lags at(Span... at);

        Lags difference(Span difference);

        Lags end(Offset end);

        Lags forecast(boolean forecast);
    }

    /** Sets the keys of {@link Scheme.Season}. */
    interface Season extends SchemeBuilder, Builder<Scheme.Season, Season> {}

    /** Sets the keys of {@link Scheme.Attributes}. */
    interface Attributes extends SchemeBuilder, Builder<Scheme.Attributes, Attributes> {
        Attributes names(String... names);
    }
}
