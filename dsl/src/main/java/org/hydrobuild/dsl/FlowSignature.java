package org.hydrobuild.dsl;

import java.util.Locale;

/** A figure that describes how a river behaves, taken of observed and of predicted discharge alike. */
public enum FlowSignature {
    MEAN_FLOW,
    /** The flow exceeded 5 % of the time. */
    HIGH_FLOW,
    /** The flow exceeded 95 % of the time. */
    LOW_FLOW,
    RUNOFF_RATIO,
    BASEFLOW_INDEX,
    FLASHINESS,
    DURATION_CURVE_SLOPE,
    HIGH_FLOW_DAYS,
    LOW_FLOW_DAYS,
    ZERO_FLOW_DAYS,
    HALF_FLOW_DAY;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
