package org.hydrobuild.synthetic;

/** A snow pack over a soil that spills into a quick and a slow store. Depths are in millimetres. */
final class Catchment {
    private static final double SOIL_CAPACITY = 150;
    private static final double MELT_PER_DEGREE_DAY = 3;
    private static final double SLOW_DAYS = 40;

    private final double days;
    private final double quickDays;
    private double snow;
    private double soil = 100;
    private double quick;
    private double slow = 30;

    Catchment(double days, double quickDays) {
        this.days = days;
        this.quickDays = quickDays;
    }

    /** Advances one step, and returns the flow in millimetres a day. */
    double flow(double rain, double air, double evaporationPerDay) {
        double liquid = air > 0 ? rain + Math.min(snow, MELT_PER_DEGREE_DAY * air * days) : 0;
        snow += rain - liquid;
        double saturation = Math.min(1, soil / SOIL_CAPACITY);
        double spill = liquid * saturation * saturation;
        soil += liquid - spill - evaporationPerDay * days * saturation;
        double flow = quick / quickDays + slow / SLOW_DAYS;
        quick += 0.6 * spill - quick / quickDays * days;
        slow += 0.4 * spill - slow / SLOW_DAYS * days;
        return flow;
    }
}
