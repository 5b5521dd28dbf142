package org.hydrobuild.dsl.compiler.expand;

import org.hydrobuild.dsl.Span;

/** The networks and training that a definition without a network gets, as YAML. */
final class Recipes {
    /** A loss on half of each window needs few windows, which leaves the time for an ensemble. */
    static final String ONE_BASIN = """
            network:
              - dense: {units: 16, activation: prelu}
              - lstm: {units: 64, forgetBias: 3, recurrentDropout: 0.3}
              - dropout: {rate: 0.4}
            training: {epochs: 5, samplesPerEpoch: 1000, batch: 16, learningRate: 0.01, schedule: cosine, loss: rsr,
                       clip: 1, restarts: 6, ship: ensemble}
            """;

    /** The head knows much that a larger network would have to learn. */
    static final String ONE_BASIN_RUNOFF = """
            network:
              - dense: {units: 16, activation: prelu}
              - lstm: {units: 32, forgetBias: 3, recurrentDropout: 0.3}
              - dropout: {rate: 0.3}
            training: {epochs: 4, samplesPerEpoch: 1000, batch: 16, learningRate: 0.012, schedule: cosine, loss: rsr,
                       lowFlows: 0.1, clip: 1, restarts: 10, ship: ensemble}
            """;

    /** For inputs on which only the last step has a loss. */
    static final String LAST_STEP = """
            network: [lstm: {units: 32, forgetBias: 3}, dropout: {rate: 0.2}]
            training: {epochs: 8, samplesPerEpoch: 10000, learningRate: 0.004, schedule: cosine, clip: 1,
                       restarts: 2, ship: ensemble}
            """;

    private static final String MANY_BASINS = """
            network: [lstm: {units: 96, forgetBias: 3}, dropout: {rate: 0.15}, dense: {units: 64, activation: relu}]
            training: {epochs: 10, samplesPerEpoch: 12000, batch: 32, optimizer: adamw, weightDecay: %s,
                       learningRate: 0.008, schedule: cosine, loss: rsr, lowFlows: %s, clip: 1, restarts: 2,
                       ship: ensemble}
            """;

    private static final String WITHIN_DAY_RUNOFF = """
            network: [lstm: {units: 32, forgetBias: 1..%s}, dropout: {rate: 0.2}]
            training: {epochs: 5, samplesPerEpoch: 320, batch: 8, learningRate: 0.008, schedule: cosine, clip: 1,
                       restarts: 6, ship: ensemble}
            """;

    /** The longest memory that a unit starts with. A forget bias is about the logarithm of that, in steps. */
    private static final Span MEMORY = Span.days(45);

    private Recipes() {}

    /** @param decays whether the optimizer is still the recipe's, since no other has a weight decay */
    static String manyBasins(boolean decays, boolean runoff) {
        return MANY_BASINS.formatted(decays ? "0.15" : "null", runoff ? "0.1" : "null");
    }

    static String withinDayRunoff(Span step) {
        return WITHIN_DAY_RUNOFF.formatted(Math.round(StrictMath.log(MEMORY.meanMinutes() / step.meanMinutes())));
    }
}
