package org.hydrobuild.dsl;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The records of a watershed, and the time step on which a model sees them. */
public record Watershed(
        @Key("What results call the basin; the model's name if left out.") @Nullable
        String name,

        @Key("The model's time step.") Span step,

        @Key("The drainage area, which lets depth and discharge convert.") @Nullable
        Area area,

        @Key(value = "The latitude in degrees north, for evaporation from temperature.", atLeast = -90, atMost = 90)
        @Nullable
        Double latitude,

        @Key("The zone whose standard time is the model's clock; that of the first zoned source if left out.") @Nullable
        String zone,

        @Key(value = "Numbers that describe a single basin, for the attributes scheme.", orElse = "{}")
        Map<String, Double> attributes,

        @Key("Makes it a watershed of many basins.") @Nullable
        Basins basins,

        @Key("The files to read, by name.") Map<String, Source> sources,
        @Key("The series taken from them, by name.") Map<String, Variable> variables) {
    public Watershed {
        attributes = OrderedMaps.copyOf(attributes);
        sources = OrderedMaps.copyOf(sources);
        variables = OrderedMaps.copyOf(variables);
    }

    /** The names of the variables of one kind. */
    public List<String> variablesOf(Kind kind) {
        return variables.keySet().stream()
                .filter(name -> variable(name).kind() == kind)
                .toList();
    }

    /** The variable of a name, or a {@link HydroException} if there is none. */
    public Variable variable(String name) {
        Variable variable = variables.get(name);
        if (variable == null) {
            throw new HydroException("no variable \"" + name + "\"; the watershed has " + variables.keySet());
        }
        return variable;
    }

    /** A variable and all that it is derived or filled from, however indirectly. */
    public List<String> lineage(String name) {
        List<String> names = new ArrayList<>(List.of(name));
        for (int next = 0; next < names.size(); next++) {
            for (String origin : variable(names.get(next)).dependencies()) {
                if (!names.contains(origin)) {
                    names.add(origin);
                }
            }
        }
        return List.copyOf(names);
    }
}
