package org.hydrobuild.dsl.search;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Tune;

/** A model's {@code tune} block, written out as trials. Each of them is a checked spec. */
public record Search(ModelSpec model, Tune tune, List<Trial> trials) {
    /**
     * One combination of choices.
     *
     * @param number from 1
     * @param settings the chosen values as YAML, by their paths
     */
    public record Trial(int number, Map<String, String> settings, ModelSpec spec) {
        public Trial {
            settings = Collections.unmodifiableMap(new LinkedHashMap<>(settings));
        }

        /** The settings on one line. */
        public String describe() {
            return settings.entrySet().stream()
                    .map(setting -> setting.getKey() + ": " + setting.getValue())
                    .collect(Collectors.joining(", "));
        }
    }

    public Search {
        trials = List.copyOf(trials);
    }
}
