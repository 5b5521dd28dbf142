package org.hydrobuild.training.job;

import org.hydrobuild.dsl.HydroException;

/** The time budget is spent. All that was done is in the checkpoints, from which the same call carries on. */
public final class OutOfTimeException extends HydroException {
    private static final long serialVersionUID = 1L;

    OutOfTimeException(String model, String progress) {
        super("model \"" + model + "\": the time budget is spent, with " + progress
                + ". Nothing is lost: run the same command again to carry on.");
    }
}
