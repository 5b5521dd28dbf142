package org.hydrobuild.physics;

/** Potential evaporation in mm a day, from temperatures in degrees Celsius. A missing temperature gives NaN. */
public final class PotentialEvaporation {
    /** The MJ that evaporate one millimetre from a square metre. */
    private static final double LATENT_HEAT = 2.45;

    private PotentialEvaporation() {}

    /** Oudin et al. 2005: the radiation's worth of water, times (T + 5) / 100. */
    public static double oudin(double mean, Sunlight sun) {
        return Math.max(0, sun.radiation() / LATENT_HEAT * (mean + 5) / 100);
    }

    /** Hamon 1963: 0.1651 times the day's length in units of 12 hours times the saturated vapour density in g/m3. */
    public static double hamon(double mean, Sunlight sun) {
        double hectopascals = 6.108 * StrictMath.exp(17.27 * mean / (mean + 237.3));
        return 0.1651 * sun.hours() / 12 * 216.7 * hectopascals / (mean + 273.3);
    }

    /** Hargreaves and Samani 1985, as equation 52 of FAO-56. A maximum below the minimum gives NaN. */
    public static double hargreaves(double mean, double minimum, double maximum, Sunlight sun) {
        return Math.max(0, 0.0023 * (mean + 17.8) * Math.sqrt(maximum - minimum) * sun.radiation() / LATENT_HEAT);
    }
}
