package org.hydrobuild.physics;

/** The water that a conceptual model holds, moved on one step at a time. All depths are in mm over the basin. */
interface RunoffModel {
    /** Takes a step's precipitation and potential evaporation, and gives its flow. */
    double step(double precipitation, double demand);

    /** All that is held now. */
    double held();

    /** All that has left so far other than as flow: by evaporation, and to other basins. */
    double lost();
}
