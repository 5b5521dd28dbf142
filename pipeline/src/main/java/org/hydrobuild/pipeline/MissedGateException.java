package org.hydrobuild.pipeline;

import org.hydrobuild.dsl.HydroException;

/** A model was trained and scored, and is not good enough. */
public final class MissedGateException extends HydroException {
    private static final long serialVersionUID = 1L;

    MissedGateException(String message) {
        super(message);
    }
}
