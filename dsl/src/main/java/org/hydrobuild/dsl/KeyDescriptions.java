package org.hydrobuild.dsl;

/** The sentences that several {@link Key}s share. As constants of the public interfaces they could never be reworded. */
final class KeyDescriptions {
    // Of baselines.
    static final String NAME =
            "What results, gates and hybrid call it. Baselines of different targets may share a name.";
    static final String VARIABLE = "The target that it predicts; each of them if left out.";
    static final String PRECIPITATION = "The rain gauges; every precipitation variable if left out.";
    static final String EVAPORATION =
            "Potential evaporation, averaged if several; the watershed's, or else Oudin's, if left out.";
    static final String TEMPERATURE = "Air temperature, averaged if several, for snow and Oudin's formula.";
    static final String SNOW = "Puts a degree-day snow store in front.";
    static final String AREA = "The area above this gauge, for a flow in volumes; the watershed's if left out.";
    static final String WARM_UP = "The weather that must lie before a simulated value, its own step included.";
    static final String OBJECTIVE = "The score that calibration maximises.";
    static final String RUNS = "The most simulations that calibration may try.";
    static final String SEED = "Fixes the random choices of the fit.";
    static final String PARAMETERS = "Values for the parameters that are not to be calibrated.";

    // Of layers.
    static final String UNITS = "The number of units.";
    static final String RECURRENT_DROPOUT =
            "The share of the state hidden from the gates, with one mask for a whole sequence.";

    // Of presets.
    static final String DRIVERS = "The inputs; every variable that is not a target if left out.";
    static final String RAIN = "The rain gauges; every precipitation variable if left out.";
    static final String LSTM_UNITS = "The units of the LSTM.";
    static final String LOOK_BACK = "The look-back.";
    static final String FINE = "The look-back taken step by step.";
    static final String LAYERS = "The units of each hidden layer.";
    static final String ALL = "The inputs; every variable but simulations, the targets included, if left out.";
    static final String TWO_DAYS = "The look-back; 48 steps if left out.";
    static final String SEQUENCE =
            "The sequence, with a loss on every step: 180 steps, or 50 of the calendar, if left out.";

    // Of schemes.
    static final String VARIABLES = "The variables to take.";
    static final String END = "The newest time taken: 0h is the issue time, lead-1h an hour before the time predicted.";
    static final String FORECAST =
            "Declares values after the issue time to be forecasts. Without it they are refused as leakage.";

    private KeyDescriptions() {}
}
