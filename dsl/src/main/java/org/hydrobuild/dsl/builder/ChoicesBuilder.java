package org.hydrobuild.dsl.builder;

import org.hydrobuild.dsl.Tune;

/** Sets the keys of {@link Tune.Choices}. */
public interface ChoicesBuilder extends Builder<Tune.Choices, ChoicesBuilder> {
    ChoicesBuilder values(Object... values);

    ChoicesBuilder lengths(int... lengths);

    ChoicesBuilder from(double from);

    ChoicesBuilder to(double to);

    ChoicesBuilder log(boolean log);

    ChoicesBuilder whole(boolean whole);
}
