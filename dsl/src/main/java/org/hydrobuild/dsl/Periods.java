package org.hydrobuild.dsl;

import java.time.LocalDateTime;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Which times serve for what. A value belongs to the period that holds the time it is predicted for. */
public record Periods(
        @Key("The times that weights and scalers are fitted on.")
        Period train,

        @Key("The times on which the epoch is chosen.") @Nullable
        Period validation,

        @Key("The times that are only ever scored.") Period test,

        @Key("Moves the periods on in whole spans of this length, as far as the record reaches; train keeps its start.")
        @SinceFormat(2)
        @Nullable
        Span rolling) {

    /** Periods that stay where they are. */
    public Periods(Period train, @Nullable Period validation, Period test) {
        this(train, validation, test, null);
    }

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

    /**
     * The fixed periods that these stand for. They never move back.
     *
     * @param recordEnd the first moment after the record
     */
    @Internal
    public Periods rolledTo(LocalDateTime recordEnd) {
        if (rolling == null) {
            return this;
        }
        LocalDateTime last = Collections.max(bySplit().values(), Comparator.comparing(Period::end))
                .end();
        long spans = Math.max(0, rolling.countBetween(last, recordEnd));
        UnaryOperator<Period> moved =
                period -> new Period(rolling.addTo(period.start(), spans), rolling.addTo(period.end(), spans));
        return new Periods(
                new Period(train.start(), rolling.addTo(train.end(), spans)),
                validation == null ? null : moved.apply(validation),
                moved.apply(test));
    }
}
