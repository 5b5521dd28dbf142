package org.hydrobuild.dsl;

import static org.hydrobuild.dsl.KeyDescriptions.ALL;
import static org.hydrobuild.dsl.KeyDescriptions.DRIVERS;
import static org.hydrobuild.dsl.KeyDescriptions.FINE;
import static org.hydrobuild.dsl.KeyDescriptions.LAYERS;
import static org.hydrobuild.dsl.KeyDescriptions.LOOK_BACK;
import static org.hydrobuild.dsl.KeyDescriptions.LSTM_UNITS;
import static org.hydrobuild.dsl.KeyDescriptions.RAIN;
import static org.hydrobuild.dsl.KeyDescriptions.RECURRENT_DROPOUT;
import static org.hydrobuild.dsl.KeyDescriptions.SEQUENCE;
import static org.hydrobuild.dsl.KeyDescriptions.TWO_DAYS;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A published model as a function of a few parameters. It expands to plain inputs, network and training, under
 * whatever the definition says itself, and leaves no trace in the canonical spec.
 */
public sealed interface Preset {
    /** An LSTM on every step of a year (Ishida et al. 2021). */
    record OrigLstm(
            @Key(value = DRIVERS, orElse = "[]") List<String> variables,
            @Key(value = LOOK_BACK, orElse = "365d") Span length,
            @Key(value = LSTM_UNITS, orElse = "50") int units)
            implements Preset {}

    /** An LSTM on daily means beside the last hours (Ishida et al. 2021). */
    record ParaLstm(
            @Key(value = DRIVERS, orElse = "[]") List<String> variables,
            @Key(value = FINE, orElse = "120h") Span fine,
            @Key(value = LOOK_BACK, orElse = "365d") Span coarse,
            @Key(value = LSTM_UNITS, orElse = "50") int units)
            implements Preset {}

    /** An LSTM on daily means followed by the last hours (Ishida et al. 2021). */
    record ConcLstm(
            @Key(value = DRIVERS, orElse = "[]") List<String> variables,
            @Key(value = FINE, orElse = "120h") Span fine,
            @Key(value = LOOK_BACK, orElse = "365d") Span coarse,
            @Key(value = LSTM_UNITS, orElse = "50") int units)
            implements Preset {}

    /** Dense layers on an elastic window of rain, one network for each lead (Wakatsuki, Nakane and Hashino 2022). */
    record StageMlp(
            @Key(value = RAIN, orElse = "[]") List<String> rain,
            @Key(value = LOOK_BACK, orElse = "365d") Span length,
            @Key(value = LAYERS, orElse = "[512, 128, 128]") List<Integer> layers)
            implements Preset {}

    /** H_t: the change in stage from recent stages and forecast rain (Wakatsuki, Nakane and Hashino 2022). */
    record Ht(
            @Key(value = RAIN, orElse = "[]") List<String> rain,

            @Key(value = "The gauges whose changes are inputs; all of the target's kind if left out.", orElse = "[]")
            List<String> gauges,

            @Key(value = LAYERS, orElse = "[512, 128, 128]") List<Integer> layers)
            implements Preset {}

    /** P_CL: the change in stage from an elastic window that ends in forecast rain (the same paper). */
    record Pcl(
            @Key(value = RAIN, orElse = "[]") List<String> rain,
            @Key(value = LOOK_BACK, orElse = "365d") Span length,
            @Key(value = LAYERS, orElse = "[512, 128, 128]") List<Integer> layers)
            implements Preset {}

    /** Two temporal convolutional networks, then a dense layer that gives 24 leads (Lin et al. 2020). */
    record Tcn(
            @Key(value = ALL, orElse = "[]") List<String> variables,
            @Key(TWO_DAYS) @Nullable Span length,

            @Key(value = "The filters of the first network; the second has half as many.", orElse = "256")
            int filters)
            implements Preset {}

    /** A temporal convolutional encoder and decoder with one step for each of 24 leads (Lin et al. 2020). */
    record TcnEd(
            @Key(value = ALL, orElse = "[]") List<String> variables,
            @Key(TWO_DAYS) @Nullable Span length,

            @Key(value = "The filters of the encoder; the decoder has half as many.", orElse = "256")
            int filters)
            implements Preset {}

    /** A linear layer, an LSTM, and ReLU layers of 50 and 30 units, for several gauges at once (Xu et al. 2020). */
    record A1(
            @Key(value = DRIVERS, orElse = "[]") List<String> variables,
            @Key(SEQUENCE) @Nullable Span length,
            @Key(value = LSTM_UNITS, orElse = "50") int units)
            implements Preset {}

    /** A1 with a ReLU layer in front. */
    record A2(
            @Key(value = DRIVERS, orElse = "[]") List<String> variables,
            @Key(SEQUENCE) @Nullable Span length,
            @Key(value = LSTM_UNITS, orElse = "50") int units)
            implements Preset {}

    /** A1 without its activations. */
    record A3(
            @Key(value = DRIVERS, orElse = "[]") List<String> variables,
            @Key(SEQUENCE) @Nullable Span length,
            @Key(value = LSTM_UNITS, orElse = "50") int units)
            implements Preset {}

    /** A1 with ReLU layers of 50, 100 and 30 units. */
    record B1(
            @Key(value = DRIVERS, orElse = "[]") List<String> variables,
            @Key(SEQUENCE) @Nullable Span length,
            @Key(value = LSTM_UNITS, orElse = "50") int units)
            implements Preset {}

    /** A1 with ReLU layers of 50, 100, 50 and 30 units. */
    record B2(
            @Key(value = DRIVERS, orElse = "[]") List<String> variables,
            @Key(SEQUENCE) @Nullable Span length,
            @Key(value = LSTM_UNITS, orElse = "50") int units)
            implements Preset {}

    /** Sigmoid layers on two past flows and three rains (Xu et al. 2020). */
    record Bp(
            @Key(value = RAIN, orElse = "[]") List<String> rain,
            @Key(value = LAYERS, orElse = "[50, 50]") List<Integer> layers)
            implements Preset {}

    /** The small LSTM with recurrent dropout that is left on, which gives it a band (Lu et al. 2021). */
    record BLstm(
            @Key(value = DRIVERS, orElse = "[]") List<String> variables,
            @Key(value = LOOK_BACK, orElse = "60d") Span length,
            @Key(value = LSTM_UNITS, orElse = "20") int units,

            @Key(value = RECURRENT_DROPOUT, orElse = "0.1", above = 0, below = 1)
            double dropout)
            implements Preset {}

    /** A small LSTM that predicts one step ahead from a short record (Lu et al. 2021). */
    record SLstm(
            @Key(value = DRIVERS, orElse = "[]") List<String> variables,
            @Key(value = LOOK_BACK, orElse = "60d") Span length,
            @Key(value = LSTM_UNITS, orElse = "20") int units)
            implements Preset {}
}
