package org.hydrobuild.dsl.builder;

import org.hydrobuild.dsl.Tune;

/** Sets the keys of {@link Tune}. */
public interface TuneBuilder extends Builder<Tune, TuneBuilder> {
    /** Tries each value: a number, a span, a constant, a list or a builder. */
    TuneBuilder vary(String setting, Object... values);

    /** Tries a range, or lists of values. */
    TuneBuilder vary(String setting, ChoicesBuilder choices);

    TuneBuilder require(String... require);

    TuneBuilder random(int random);

    TuneBuilder seed(long seed);

    TuneBuilder lastEpochs(int lastEpochs);

    TuneBuilder halving(Tune.Halving halving);
}
