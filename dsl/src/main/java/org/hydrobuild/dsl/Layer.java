package org.hydrobuild.dsl;

import static org.hydrobuild.dsl.KeyDescriptions.RECURRENT_DROPOUT;
import static org.hydrobuild.dsl.KeyDescriptions.UNITS;

import java.util.List;
import java.util.Locale;

/** One layer of a network. The linear output layer is implied, and reads the last step. */
public sealed interface Layer {
    /** One for each record, with its name, so that a switch over layers can be exhaustive. */
    @Internal
    enum Type {
        LSTM,
        GRU,
        DENSE,
        TCN,
        REPEAT,
        DROPOUT
    }

    @Internal
    default Type type() {
        return Type.valueOf(getClass().getSimpleName().toUpperCase(Locale.ROOT));
    }

    /** Whether the layer carries information from one step to another. */
    default boolean readsSequence() {
        return switch (type()) {
            case LSTM, GRU, TCN -> true;
            case DENSE, REPEAT, DROPOUT -> false;
        };
    }

    /** Long short-term memory. */
    record Lstm(
            @Key(value = UNITS, atLeast = 1, atMost = 16_384)
            int units,

            @Key(
                    value = "Added to the forget gates' initial biases: a number, or a range over the units.",
                    orElse = "0..4")
            ForgetBias forgetBias,

            @Key(value = RECURRENT_DROPOUT, orElse = "0", atLeast = 0, below = 1)
            double recurrentDropout)
            implements Layer {
        public Lstm(int units, double forgetBias, double recurrentDropout) {
            this(units, ForgetBias.of(forgetBias), recurrentDropout);
        }
    }

    /** A gated recurrent unit. */
    record Gru(
            @Key(value = UNITS, atLeast = 1, atMost = 16_384)
            int units,

            @Key(value = RECURRENT_DROPOUT, orElse = "0", atLeast = 0, below = 1)
            double recurrentDropout)
            implements Layer {}

    /** A fully connected layer, on a vector or on each step of a sequence. */
    record Dense(
            @Key(value = UNITS, atLeast = 1, atMost = 16_384)
            int units,

            @Key(value = "The function after it.", orElse = "linear")
            Activation activation)
            implements Layer {}

    /** A temporal convolutional network: a 1 x 1 convolution, then a residual block for each dilation. */
    record Tcn(
            @Key(value = "The number of filters.", atLeast = 1, atMost = 16_384)
            int filters,

            @Key(value = "The dilation of each block.", atLeast = 1, atMost = 1_000_000)
            List<Integer> dilations,

            @Key(value = "The taps of each convolution.", orElse = "2", atLeast = 1, atMost = 1_000)
            int kernel)
            implements Layer {
        public Tcn {
            dilations = List.copyOf(dilations);
        }
    }

    /** The last step, copied once for each lead. Each step after it gives one lead's output. */
    record Repeat() implements Layer {}

    /** Zeroes a random share of its input during training. */
    record Dropout(
            @Key(value = "The share to drop.", atLeast = 0, below = 1)
            double rate) implements Layer {}
}
