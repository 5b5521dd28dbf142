package org.hydrobuild.dsl.compiler;

import java.util.List;

/**
 * Definitions that hold no mistake.
 *
 * @param models in the order of their names
 * @param warnings each with its place
 */
public record Compilation<T>(List<T> models, List<String> warnings) {
    public Compilation {
        models = List.copyOf(models);
        warnings = List.copyOf(warnings);
    }
}
