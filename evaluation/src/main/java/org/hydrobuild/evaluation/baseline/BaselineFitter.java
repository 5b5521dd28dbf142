package org.hydrobuild.evaluation.baseline;

import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.physics.Calibration;
import org.hydrobuild.physics.CalibrationTask;
import org.hydrobuild.runtime.HydroModel;
import org.hydrobuild.series.Dataset;

/** Does the part of a baseline that takes time, so that a caller can keep the results between builds. */
public interface BaselineFitter {
    /** Calibrates every time, and cannot train. */
    BaselineFitter WITHOUT_TRAINING = (spec, data) -> {
        throw new HydroException("the baseline bp is a network, which cannot be trained here; use hydro:validate");
    };

    /** Trains the network of a BP baseline. */
    HydroModel train(ModelSpec spec, Dataset data);

    default Calibration calibrate(CalibrationTask task) {
        return task.solve();
    }
}
