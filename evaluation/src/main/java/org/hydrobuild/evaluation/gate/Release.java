package org.hydrobuild.evaluation.gate;

import org.hydrobuild.runtime.HydroModel;

/**
 * A published model that a gate compares with.
 *
 * @param coordinates with the version that was found, which the gate may have left open
 */
public record Release(String coordinates, HydroModel model) {}
