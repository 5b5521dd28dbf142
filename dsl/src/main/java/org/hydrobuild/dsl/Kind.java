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

    public boolean allows(Unit unit) {
        return switch (this) {
            case PRECIPITATION, EVAPORATION -> unit instanceof Unit.Water;
            case TEMPERATURE -> unit instanceof Unit.Temperature;
            case DISCHARGE -> unit instanceof Unit.Discharge;
            case STAGE -> unit instanceof Unit.Length;
            case OTHER -> true;
        };
    }

    /** Whether values in this unit add up over time. All others are averaged. */
    public boolean accumulates(Unit unit) {
        return (this == PRECIPITATION || this == EVAPORATION) && unit instanceof Unit.Length;
    }

    /** Whether predictions are floored at zero. */
    public boolean neverNegative() {
        return this == PRECIPITATION || this == DISCHARGE;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
