package org.hydrobuild.evaluation.gate;

import java.util.Locale;
import org.hydrobuild.dsl.Gate;

/** How a gate, or a model as a whole, came out; the later, the worse. */
public enum Status {
    PASSED,
    WARNING,
    FAILED;

    static Status of(Gate gate, boolean met) {
        if (met) {
            return PASSED;
        }
        return gate.grade() == Gate.Grade.WARN ? WARNING : FAILED;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
