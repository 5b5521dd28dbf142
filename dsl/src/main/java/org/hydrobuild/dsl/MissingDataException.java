package org.hydrobuild.dsl;

/** Values that are needed are not there. The same call may succeed once they have arrived. */
public final class MissingDataException extends HydroException {
    private static final long serialVersionUID = 1L;

    public MissingDataException(String message) {
        super(message);
    }
}
