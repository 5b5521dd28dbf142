package org.hydrobuild.physics;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The parameters of a conceptual model at one gauge, and how they were found.
 *
 * @param parameters all of them, fixed or calibrated
 * @param score the objective that they reach
 * @param steps how many measured values it was taken over
 * @param runs how many simulations were tried
 */
public record Calibration(Map<String, Double> parameters, double score, int steps, int runs) {
    public Calibration {
        parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
    }
}
