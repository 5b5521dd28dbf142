package org.hydrobuild.dsl;

import java.util.Locale;

/** What a variable measures. It fixes the units allowed, how values aggregate, and whether they can be negative. */
public enum Kind {
    PRECIPITATION,
    TEMPERATURE,
    EVAPORATION,
    DISCHARGE,
    STAGE,
    OTHER;

    /** Whether a variable of this kind may be declared in a unit. */
    public boolean allows(Unit unit) {
        return switch (this) {
            case PRECIPITATION, EVAPORATION -> unit instanceof Unit.Water;
            case TEMPERATURE -> unit instanceof Unit.Temperature;
            case DISCHARGE -> unit instanceof Unit.Discharge;
            case STAGE -> unit instanceof Unit.Length;
            case OTHER -> true;
        };
    }

    /** Whether values below zero are a fault, unless a variable keeps them: see {@link Variable#mayBeNegative}. */
    public boolean neverNegative() {
        return this == PRECIPITATION || this == DISCHARGE;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
