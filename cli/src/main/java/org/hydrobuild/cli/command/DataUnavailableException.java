package org.hydrobuild.cli.command;

import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.MissingDataException;

/** A prediction lacks data, or its data is too old. A scheduler may try again later. */
public final class DataUnavailableException extends HydroException {
    private static final long serialVersionUID = 1L;

    DataUnavailableException(MissingDataException lack) {
        super(String.valueOf(lack.getMessage()), lack);
    }
}
