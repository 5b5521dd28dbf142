package org.hydrobuild.dsl;

import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Which times serve for what. A value belongs to the period that holds the time it is predicted for. */
public record Periods(
        @Key("The times that weights and scalers are fitted on.")
        Period train,

        @Key("The times on which the epoch is chosen.") @Nullable
        Period validation,

        @Key("The times that are only ever scored.") Period test) {

    /** The declared periods, in the order train, validation, test. */
    public Map<Split, Period> bySplit() {
        Map<Split, Period> all = new EnumMap<>(Split.class);
        all.put(Split.TRAIN, train);
        if (validation != null) {
            all.put(Split.VALIDATION, validation);
        }
        all.put(Split.TEST, test);
        return all;
    }
}
