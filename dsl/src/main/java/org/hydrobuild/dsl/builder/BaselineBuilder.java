package org.hydrobuild.dsl.builder;

import org.hydrobuild.dsl.Area;
import org.hydrobuild.dsl.Baseline;
import org.hydrobuild.dsl.Conceptual;
import org.hydrobuild.dsl.Span;

/** Any baseline. */
public interface BaselineBuilder {
    /** Stands for {@link Baseline.Persistence}. */
    interface Persistence extends BaselineBuilder, Builder<Baseline.Persistence, Persistence> {}

    /** Stands for {@link Baseline.Climatology}. */
    interface Climatology extends BaselineBuilder, Builder<Baseline.Climatology, Climatology> {}

    /** Sets the keys of {@link Baseline.Mlr}. */
    interface Mlr extends BaselineBuilder, Builder<Baseline.Mlr, Mlr> {
        Mlr name(String name);

        Mlr variable(String variable);

        Mlr precipitation(String... precipitation);
    }

    /** Sets the keys of {@link Baseline.Bp}. */
    interface Bp extends BaselineBuilder, Builder<Baseline.Bp, Bp> {
        Bp name(String name);

        Bp variable(String variable);

        Bp precipitation(String... precipitation);

        Bp epochs(int epochs);

        Bp seed(long seed);
    }

    /** Sets the keys of {@link Baseline.External}. */
    interface External extends BaselineBuilder, Builder<Baseline.External, External> {
        External simulation(String simulation);

        External name(String name);

        External variable(String variable);
    }

    /** Sets the keys that all of {@link Conceptual} have. */
    interface BuiltIn<R extends Record, B extends BuiltIn<R, B>> extends BaselineBuilder, Builder<R, B> {
        B name(String name);

        B variable(String variable);

        B precipitation(String... precipitation);

        B evaporation(String... evaporation);

        B temperature(String... temperature);

        B snow(boolean snow);

        B area(Area area);

        B warmUp(Span warmUp);

        B objective(Conceptual.Objective objective);

        B runs(int runs);

        B seed(long seed);

        /** Adds a parameter that is not calibrated, or changes the one of this name. */
        B parameter(String name, double value);
    }

    /** Sets the keys of {@link Baseline.Gr4j}. */
    interface Gr4j extends BuiltIn<Baseline.Gr4j, Gr4j> {}

    /** Sets the keys of {@link Baseline.Xinanjiang}. */
    interface Xinanjiang extends BuiltIn<Baseline.Xinanjiang, Xinanjiang> {}
}
