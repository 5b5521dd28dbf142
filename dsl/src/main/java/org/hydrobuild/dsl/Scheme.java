package org.hydrobuild.dsl;

import static org.hydrobuild.dsl.KeyDescriptions.END;
import static org.hydrobuild.dsl.KeyDescriptions.FORECAST;
import static org.hydrobuild.dsl.KeyDescriptions.VARIABLES;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A way to cut network inputs out of series. Sequences of several schemes are laid side by side and end on the same
 * step, the shorter padded in front with zeros; a vector is repeated on every step. A network with only dense layers
 * takes everything as one vector.
 */
public sealed interface Scheme {
    /** The variables that the scheme reads; none for the season and for attributes. */
    default List<String> variables() {
        return List.of();
    }

    /** The newest time that the scheme reads. */
    default Offset end() {
        return Offset.ISSUE_TIME;
    }

    /** Whether values after the issue time are declared to be forecasts. */
    default boolean forecast() {
        return false;
    }

    /** How many steps after the issue time the newest value lies, for a network with this longest lead in steps. */
    default int newestStep(Span step, int lead) {
        int youngestLag = this instanceof Lags lags
                ? lags.at().stream().mapToInt(lag -> lag.inSteps(step)).min().orElse(0)
                : 0;
        return end().inSteps(step, lead) - youngestLag;
    }

    /** A sequence of every step in the look-back. */
    record Window(
            @Key(VARIABLES) List<String> variables,
            @Key("The look-back, the newest step included.") Span length,
            @Key(value = END, orElse = "0h") Offset end,
            @Key(value = FORECAST, orElse = "false") boolean forecast)
            implements Scheme {
        public Window {
            variables = List.copyOf(variables);
        }
    }

    /** A sequence of coarse means beside a sequence of single steps (Ishida et al. 2021). */
    record Parallel(
            @Key(VARIABLES) List<String> variables,
            @Key("The look-back taken step by step.") Span fine,
            @Key("The look-back taken as means.") Span coarse,

            @Key(value = "The width of each mean.", orElse = "1d")
            Span coarseStep,

            @Key(value = END, orElse = "0h") Offset end,
            @Key(value = FORECAST, orElse = "false") boolean forecast)
            implements Scheme {
        public Parallel {
            variables = List.copyOf(variables);
        }
    }

    /** One sequence: the coarse means older than the fine look-back, then its single steps (Ishida et al. 2021). */
    record Concatenated(
            @Key(VARIABLES) List<String> variables,
            @Key("The look-back taken step by step.") Span fine,
            @Key("The whole look-back.") Span coarse,

            @Key(value = "The width of each mean.", orElse = "1d")
            Span coarseStep,

            @Key(value = END, orElse = "0h") Offset end,
            @Key(value = FORECAST, orElse = "false") boolean forecast)
            implements Scheme {
        public Concatenated {
            variables = List.copyOf(variables);
        }
    }

    /** A sequence of means that widen with age (Wakatsuki, Nakane and Hashino 2022). */
    record Elastic(
            @Key(VARIABLES) List<String> variables,

            @Key("The look-back; bins that would end beyond it are left out.")
            Span length,

            @Key(value = "Bins younger than this are one step wide.", orElse = "6h")
            Span near,

            @Key(value = "The age at which a bin is farWidth wide.", orElse = "365d")
            Span far,

            @Key(value = "The width of a bin at the age far.", orElse = "30d")
            Span farWidth,

            @Key(value = END, orElse = "0h") Offset end,
            @Key(value = FORECAST, orElse = "false") boolean forecast)
            implements Scheme {
        /** Keeps a power that is whole in exact arithmetic, as at both anchors, from rounding down. */
        private static final double ROUNDING = 1e-9;

        public Elastic {
            variables = List.copyOf(variables);
        }

        /**
         * The width in steps of each bin that ends within the look-back, newest first. A bin that starts {@code x} steps
         * back is {@code floor((x / near)^p + 1)} steps wide, where {@code p} makes the bin at {@code far} as wide as
         * {@code farWidth} (the paper's equation 1).
         */
        public List<Integer> widths(Span step) {
            double nearSteps = near.meanMinutes() / step.meanMinutes();
            double farSteps = far.meanMinutes() / step.meanMinutes();
            double farWidthSteps = farWidth.meanMinutes() / step.meanMinutes();
            double power = StrictMath.log(farWidthSteps - 1) / StrictMath.log(farSteps / nearSteps);
            int steps = length.inSteps(step);
            List<Integer> widths = new ArrayList<>();
            int age = 0;
            while (true) {
                double width = age < nearSteps ? 1 : Math.floor(StrictMath.pow(age / nearSteps, power) + 1 + ROUNDING);
                if (!(age + width <= steps)) {
                    return List.copyOf(widths);
                }
                widths.add((int) width);
                age += (int) width;
            }
        }
    }

    /** A vector of the values at chosen times, or of their changes. */
    record Lags(
            @Key(VARIABLES) List<String> variables,

            @Key("How long before the end each value lies; 0h is the end itself.")
            List<Span> at,

            @Key("Takes each value's change over this span in place of the value.") @Nullable
            Span difference,

            @Key(value = END, orElse = "0h") Offset end,
            @Key(value = FORECAST, orElse = "false") boolean forecast)
            implements Scheme {
        public Lags {
            variables = List.copyOf(variables);
            at = List.copyOf(at);
        }
    }

    /** The sine and cosine of the time of year, on every step. */
    record Season() implements Scheme {}

    /** Numbers that describe a basin, such as its slope, on every step. */
    record Attributes(@Key("The attributes to take.") List<String> names) implements Scheme {
        public Attributes {
            names = List.copyOf(names);
        }
    }
}
