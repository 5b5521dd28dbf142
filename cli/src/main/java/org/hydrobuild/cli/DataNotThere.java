package org.hydrobuild.cli;

import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.MissingDataException;

/** A prediction lacks data, or its data is too old. A scheduler may try again later. */
final class DataNotThere extends HydroException {
    private static final long serialVersionUID = 1L;

    DataNotThere(MissingDataException lack) {
        super(String.valueOf(lack.getMessage()), lack);
    }
}
