package org.hydrobuild.series;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.hydrobuild.dsl.HydroException;

/**
 * The variables of one basin, joined on one time axis, in their declared units and order.
 *
 * @param attributes the numbers that describe it, by name
 */
public record Basin(String id, TimeAxis axis, Map<String, Series> variables, Map<String, Double> attributes) {
    public Basin(String id, TimeAxis axis, Map<String, Series> variables) {
        this(id, axis, variables, Map.of());
    }

    public Basin {
        attributes = Collections.unmodifiableMap(new LinkedHashMap<>(attributes));
        variables = Collections.unmodifiableMap(new LinkedHashMap<>(variables));
        variables.forEach((name, series) -> {
            if (series.size() != axis.size()) {
                throw new HydroException("\"" + name + "\" has " + series.size() + " values for " + axis.size()
                        + " time steps; give one for each step, with NaN in the gaps");
            }
        });
    }

    public Series series(String variable) {
        Series series = variables.get(variable);
        if (series == null) {
            throw new HydroException(
                    "no variable \"" + variable + "\" in basin \"" + id + "\"; it has " + variables.keySet());
        }
        return series;
    }

    public double attribute(String name) {
        Double value = attributes.get(name);
        if (value == null || !Double.isFinite(value)) {
            throw new HydroException("basin \"" + id + "\" has no value for the attribute \"" + name + "\"; supply it");
        }
        return value;
    }
}
