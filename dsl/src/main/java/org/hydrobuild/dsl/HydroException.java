package org.hydrobuild.dsl;

/** A fault that the user can mend. Its message names the place, the cause and the cure, and needs no stack trace. */
public class HydroException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public HydroException(String message) {
        super(message);
    }

    public HydroException(String message, Throwable cause) {
        super(message, cause);
    }
}
