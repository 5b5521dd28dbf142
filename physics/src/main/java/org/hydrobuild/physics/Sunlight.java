package org.hydrobuild.physics;

/**
 * What the sun offers on one day at one latitude (Allen et al. 1998, FAO-56, equations 21 to 25 and 34).
 *
 * @param radiation at the top of the atmosphere, in MJ per square metre and day
 * @param hours from sunrise to sunset
 */
public record Sunlight(double radiation, double hours) {
    private static final double SOLAR_CONSTANT = 0.0820;

    public static Sunlight at(double latitudeDegrees, int dayOfYear) {
        // StrictMath, because these values become training data and builds must agree to the bit.
        double latitude = Math.toRadians(latitudeDegrees);
        double season = 2 * Math.PI * dayOfYear / 365;
        double nearness = 1 + 0.033 * StrictMath.cos(season);
        double declination = 0.409 * StrictMath.sin(season - 1.39);
        // Beyond the polar circles the sun may neither rise nor set.
        double sunset =
                StrictMath.acos(Math.max(-1, Math.min(1, -StrictMath.tan(latitude) * StrictMath.tan(declination))));
        double exposure = sunset * StrictMath.sin(latitude) * StrictMath.sin(declination)
                + StrictMath.cos(latitude) * StrictMath.cos(declination) * StrictMath.sin(sunset);
        return new Sunlight(24 * 60 / Math.PI * SOLAR_CONSTANT * nearness * exposure, 24 / Math.PI * sunset);
    }
}
