package org.hydrobuild.cli;

import org.hydrobuild.dsl.HydroException;

/** A model was trained and scored, and is not good enough. */
final class MissedGate extends HydroException {
    private static final long serialVersionUID = 1L;

    MissedGate(String message) {
        super(message);
    }
}
