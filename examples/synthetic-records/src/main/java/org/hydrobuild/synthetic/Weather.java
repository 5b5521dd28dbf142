package org.hydrobuild.synthetic;

import java.time.LocalDateTime;
import java.util.Random;

/** Random weather: wet and dry spells, and a temperature that wanders around its yearly cycle. */
final class Weather {
    private final Random random;
    private final double days;
    private final double wetSpellDays;
    private boolean wet;
    private double anomaly;

    /** Weather in steps of {@code days}, with rain on a fifth of them. */
    Weather(Random random, double days, double wetSpellDays) {
        this.random = random;
        this.days = days;
        this.wetSpellDays = wetSpellDays;
    }

    /** The next step's precipitation in millimetres. */
    double rain() {
        wet ^= random.nextDouble() < days / wetSpellDays / (wet ? 1 : 4);
        return wet ? -15 * days * StrictMath.log(1 - random.nextDouble()) : 0;
    }

    /** The next step's air temperature in degrees Celsius. */
    double air(LocalDateTime time) {
        anomaly += -anomaly * days / 4 + 2 * Math.sqrt(days) * random.nextGaussian();
        return 10 * summer(time) + 4 + anomaly;
    }

    /** From -1 in January to 1 in July. */
    static double summer(LocalDateTime time) {
        return -StrictMath.cos(2 * Math.PI * (time.getDayOfYear() - 15) / 365.25);
    }

    /** A value as one gauge sees it. */
    double scattered(double value, double relativeError) {
        return value * StrictMath.exp(relativeError * random.nextGaussian());
    }
}
