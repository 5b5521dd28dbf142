package org.hydrobuild.dsl.builder;

import org.hydrobuild.dsl.Period;
import org.hydrobuild.dsl.Periods;
import org.hydrobuild.dsl.Span;

/** Sets the keys of {@link Periods}. */
public interface PeriodsBuilder extends Builder<Periods, PeriodsBuilder> {
    PeriodsBuilder train(Period train);

    PeriodsBuilder validation(Period validation);

    PeriodsBuilder test(Period test);

    PeriodsBuilder rolling(Span rolling);
}
