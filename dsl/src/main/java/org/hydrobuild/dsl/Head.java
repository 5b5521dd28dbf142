package org.hydrobuild.dsl;

import java.util.List;

/** What turns the outputs of a network's layers into predictions. */
public sealed interface Head {
    /** Each prediction is a weighted sum of the last layer's units. */
    record Linear() implements Head {}

    /** The layers say what share of each step's rain runs off, and unit hydrographs route it to the gauge. */
    record Runoff(
            @Key(value = "The rain gauges; all that the inputs read step by step if left out.", orElse = "[]")
            List<String> rain,

            @Key(
                    value = "The longest that runoff takes to reach the gauge; 5d for a step within a day.",
                    orElse = "30d")
            Span routing)
            implements Head {
        public Runoff {
            rain = List.copyOf(rain);
        }
    }
}
