package org.hydrobuild.sources;

import java.util.Map;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Variable;

/**
 * What one variable asks of a file.
 *
 * @param where the source's labels and the variable's together
 * @param step the time between the rows of a file that has no times
 */
record Query(String name, Variable variable, Map<String, String> where, Span step) {
    /** How a cure names one of this variable's keys. */
    String key(String key) {
        return "`" + key + "` on variable \"" + name + "\"";
    }
}
