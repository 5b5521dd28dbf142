package org.hydrobuild.model.head;

import java.util.Arrays;
import org.hydrobuild.model.graph.ElementType;
import org.hydrobuild.model.graph.Value;
import org.hydrobuild.series.statistics.Moments;

/**
 * Turns precipitation into runoff, in millimetres a step. The body only ever says what share of some water goes where,
 * so no more can run off than has fallen, and more rain meets no ceiling.
 *
 * <p>A share of the precipitation is held as snow, of which a share melts in each step. Rain and melt wet the soil.
 * The odds that they run off are the body's, times the square of that wetness, as in IHACRES (Jakeman and
 * Hornberger 1993). So a larger storm sheds a larger share even where the body, whose state is bounded, sees no change.
 */
final class Catchment {
    /** The most by which the basin may be taken to get more, or less, than its gauges catch. */
    static final double CORRECTION = 1.5;

    // The body's outputs. From SPLIT on there is one for each path.
    private static final int SNOW = 0;
    private static final int MELT = 1;
    private static final int DRYING = 2;
    private static final int ODDS = 3;
    private static final int SPLIT = 4;

    // Where training starts, as log-odds for a step of a day at 0 degC.
    private static final double SNOW_PER_DEGREE = -0.5;
    private static final double SNOW_WITHOUT_THERMOMETER = -3;
    private static final double MELT_AT_ZERO = -4;
    private static final double MELT_PER_DEGREE = 0.3;
    private static final double DRYING_PER_DEGREE = 0.07;
    private static final double MILD = 10;

    /** A basin's memory is poorly told by a few years of floods, so the body moves it slowly. */
    private static final double DRYING_GAIN = 0.3;

    /** How long the soil stays wet in mild weather. */
    private static final double SOIL_DAYS = 40;

    /** The wetness of a dry soil, where the mean rain keeps it one higher. */
    private static final double DRY_SOIL = 0.2;

    private final RunoffInputs inputs;
    private final int paths;
    private final double snowBias;
    private final double meltBias;
    private final double dryingBias;
    private final double oddsBias;
    private final double soilPerMillimetre;

    /**
     * @param days the length of a step
     * @param meanRain in millimetres a step
     * @param share what runs off at the start of training
     */
    Catchment(RunoffInputs inputs, int paths, double days, double meanRain, double share) {
        this.inputs = inputs;
        this.paths = paths;
        boolean thermometer = inputs.thermometers() > 0;
        snowBias = thermometer ? 0 : SNOW_WITHOUT_THERMOMETER;
        meltBias = MELT_AT_ZERO + StrictMath.log(days);
        dryingBias = StrictMath.log(days / SOIL_DAYS) - (thermometer ? MILD * DRYING_PER_DEGREE : 0);
        oddsBias = StrictMath.log(share / (1 - share));
        soilPerMillimetre = days / SOIL_DAYS / meanRain;
    }

    int width() {
        return SPLIT + paths;
    }

    /** The correction of the catch, and each gauge's share of the basin. */
    int weights() {
        return 1 + inputs.gauges();
    }

    private static double correction(Block weights) {
        return StrictMath.pow(CORRECTION, StrictMath.tanh(weights.get(0)));
    }

    private double[] gaugeShares(Block weights) {
        double[] shares = new double[inputs.gauges()];
        Arrays.setAll(shares, gauge -> weights.get(1 + gauge));
        return Squash.shares(shares);
    }

    Pass forward(Operands given) {
        return new Pass(given);
    }

    /** One window. Every store starts empty. */
    final class Pass {
        private final Operands given;
        private final double correction;
        private final double correctionSlope;
        private final double[] gauges;
        private final double[] fallen = new double[inputs.steps()];
        private final double[] snowShare = new double[inputs.steps()];
        private final double[] meltShare = new double[inputs.steps()];
        private final double[] dryingShare = new double[inputs.steps()];
        private final double[] runoffShare = new double[inputs.steps()];
        private final double[][] split = new double[inputs.steps()][paths];
        private final double[] pack = new double[inputs.steps()];
        private final double[] water = new double[inputs.steps()];

        /** It starts with the time before the first step. */
        private final double[] soil = new double[inputs.steps() + 1];

        private Pass(Operands given) {
            this.given = given;
            correction = correction(given.weights());
            correctionSlope = StrictMath.log(CORRECTION)
                    * (1 - Moments.square(StrictMath.tanh(given.weights().get(0))));
            gauges = gaugeShares(given.weights());
            Block body = given.body();
            double snow = 0;
            for (int t = 0; t < inputs.steps(); t++) {
                for (int gauge = 0; gauge < gauges.length; gauge++) {
                    fallen[t] += correction * gauges[gauge] * given.measured().get(t, gauge);
                }
                double celsius = celsius(t);
                snowShare[t] = Squash.sigmoid(body.get(t, SNOW) + snowBias + SNOW_PER_DEGREE * celsius);
                meltShare[t] = Squash.sigmoid(body.get(t, MELT) + meltBias + MELT_PER_DEGREE * celsius);
                pack[t] = snow + snowShare[t] * fallen[t];
                snow = (1 - meltShare[t]) * pack[t];
                water[t] = (1 - snowShare[t]) * fallen[t] + meltShare[t] * pack[t];

                dryingShare[t] =
                        Squash.sigmoid(DRYING_GAIN * body.get(t, DRYING) + dryingBias + DRYING_PER_DEGREE * celsius);
                soil[t + 1] = (1 - dryingShare[t]) * soil[t] + soilPerMillimetre * water[t];
                double wetness = Moments.square(DRY_SOIL + soil[t + 1]);
                runoffShare[t] = wetness / (wetness + StrictMath.exp(-body.get(t, ODDS) - oddsBias));
                for (int path = 0; path < paths; path++) {
                    split[t][path] = body.get(t, SPLIT + path);
                }
                Squash.shares(split[t]);
            }
        }

        private double celsius(int step) {
            double mean = 0;
            for (int i = 0; i < inputs.thermometers(); i++) {
                mean += given.measured().get(step, gauges.length + i) / inputs.thermometers();
            }
            return mean;
        }

        double runoff(int step, int path) {
            return water[step] * runoffShare[step] * split[step][path];
        }

        /** @param slopes the derivatives by the runoff, as {@code [step][path]} */
        void backward(double[][] slopes, Operands gradient) {
            double bySnow = 0;
            double bySoil = 0;
            for (int t = inputs.steps() - 1; t >= 0; t--) {
                double byRunoff = 0;
                for (int path = 0; path < paths; path++) {
                    byRunoff += split[t][path] * slopes[t][path];
                }
                for (int path = 0; path < paths; path++) {
                    gradient.body().add(t, SPLIT + path, runoff(t, path) * (slopes[t][path] - byRunoff));
                }
                double byOdds = byRunoff * water[t] * Squash.slope(runoffShare[t]);
                bySoil += 2 * byOdds / (DRY_SOIL + soil[t + 1]);
                double byWater = byRunoff * runoffShare[t] + bySoil * soilPerMillimetre;
                double byDrying = -bySoil * soil[t] * Squash.slope(dryingShare[t]);
                bySoil *= 1 - dryingShare[t];

                double byMelt = (byWater - bySnow) * pack[t] * Squash.slope(meltShare[t]);
                bySnow += meltShare[t] * (byWater - bySnow);
                double bySnowfall = (bySnow - byWater) * fallen[t] * Squash.slope(snowShare[t]);
                gradient.body().add(t, SNOW, bySnowfall);
                gradient.body().add(t, MELT, byMelt);
                gradient.body().add(t, DRYING, DRYING_GAIN * byDrying);
                gradient.body().add(t, ODDS, byOdds);
                double byCelsius =
                        SNOW_PER_DEGREE * bySnowfall + MELT_PER_DEGREE * byMelt + DRYING_PER_DEGREE * byDrying;
                backToWeather(t, byWater + snowShare[t] * (bySnow - byWater), byCelsius, gradient);
            }
        }

        private void backToWeather(int t, double byFallen, double byCelsius, Operands gradient) {
            gradient.weights().add(0, byFallen * fallen[t] * correctionSlope);
            for (int gauge = 0; gauge < gauges.length; gauge++) {
                double caught = correction * given.measured().get(t, gauge);
                gradient.measured().add(t, gauge, byFallen * correction * gauges[gauge]);
                gradient.weights().add(1 + gauge, byFallen * gauges[gauge] * (caught - fallen[t]));
            }
            for (int i = 0; i < inputs.thermometers(); i++) {
                gradient.measured().add(t, gauges.length + i, byCelsius / inputs.thermometers());
            }
        }
    }

    /** The runoff as {@code [batch, step, path]}, from tensors of the form {@code [batch, step, column]}. */
    Value graph(Value body, Value measured, Block weights) {
        int gauges = inputs.gauges();
        Value fallen = measured.slice(2, 0, gauges)
                .times(body.graph().constant(ElementType.DOUBLE, gaugeShares(weights), gauges))
                .sum(2)
                .times(correction(weights));
        Value celsius = inputs.thermometers() == 0
                ? body.scalar(0)
                : measured.slice(2, gauges, gauges + inputs.thermometers()).mean(2);
        Value one = body.scalar(1);
        Value snowfall =
                fallen.times(Squash.sigmoid(body.at(2, SNOW).plus(snowBias).plus(celsius.times(SNOW_PER_DEGREE))));
        Value melt = Squash.sigmoid(body.at(2, MELT).plus(meltBias).plus(celsius.times(MELT_PER_DEGREE)));
        Value pack = store(snowfall, delayed(one.minus(melt), 1));
        Value water = fallen.minus(snowfall).plus(melt.times(pack));

        Value drying = Squash.sigmoid(
                body.at(2, DRYING).times(DRYING_GAIN).plus(dryingBias).plus(celsius.times(DRYING_PER_DEGREE)));
        Value soil = store(water.times(soilPerMillimetre), one.minus(drying)).plus(DRY_SOIL);
        Value wetness = soil.times(soil);
        Value share = wetness.over(
                wetness.plus(body.at(2, ODDS).plus(oddsBias).times(-1).apply("Exp")));
        return water.times(share).times(body.slice(2, SPLIT, SPLIT + paths).apply("Softmax"));
    }

    /** {@code content[t] = keeps[t] * content[t - 1] + inflow[t]}, with no loop: each round reaches twice as far back. */
    private Value store(Value inflow, Value keeps) {
        Value content = inflow;
        Value kept = keeps;
        for (int reach = 1; reach < inputs.steps(); reach *= 2) {
            if (reach > 1) {
                kept = kept.times(delayed(kept, reach / 2));
            }
            content = content.plus(kept.times(delayed(content, reach)));
        }
        return content;
    }

    private Value delayed(Value series, int steps) {
        return series.apply("Pad", series.graph().integers(0, steps, 0, 0, 0, 0))
                .slice(1, 0, inputs.steps());
    }
}
