package org.hydrobuild.physics;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;

/**
 * A degree-day snow store (Hock 2003) in five bands of equal area. The bands' temperatures lie evenly within a spread
 * around the basin's, which stands for its relief, so that the snow does not all go in one week.
 */
final class Snowpack {
    private static final int BANDS = 5;

    /** The degrees over which snowfall turns to rain. A sharp change would make the calibrated score jump. */
    private static final double SLEET = 2;

    private final double threshold;
    private final double meltPerDegree;
    private final double spread;
    private final double[] snow = new double[BANDS];

    Snowpack(ToDoubleFunction<String> parameter, int stepsPerDay) {
        threshold = parameter.applyAsDouble("threshold");
        meltPerDegree = parameter.applyAsDouble("melt") / stepsPerDay;
        spread = parameter.applyAsDouble("spread");
    }

    /** Takes a step's precipitation, and gives the rain and melt that reach the ground. */
    double step(double precipitation, double celsius) {
        double released = 0;
        for (int band = 0; band < BANDS; band++) {
            double warmth = celsius + spread * (band / (BANDS - 1.0) - 0.5) - threshold;
            double rain = precipitation * Math.max(0, Math.min(1, 0.5 + warmth / SLEET));
            double pack = snow[band] + (precipitation - rain);
            double melt = Math.min(pack, meltPerDegree * Math.max(0, warmth));
            snow[band] = pack - melt;
            released += rain + melt;
        }
        return released / BANDS;
    }

    double held() {
        return Arrays.stream(snow).sum() / BANDS;
    }
}
