package org.hydrobuild.dsl;

import java.util.Locale;

/** The role of a period. */
public enum Split {
    TRAIN,
    VALIDATION,
    TEST;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
