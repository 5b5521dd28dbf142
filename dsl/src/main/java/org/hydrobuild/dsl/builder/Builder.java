package org.hydrobuild.dsl.builder;

/**
 * A part of a definition. It is immutable: each method returns a changed copy, so a library can share one as a
 * constant. Nothing is checked until the definition is compiled, and mistakes then name the line of the call.
 *
 * <p>Each method is named after the key it sets. Hydro implements these interfaces, and adds methods as keys are added.
 *
 * @param <R> the record of the spec that it becomes
 * @param <B> its own type
 */
public interface Builder<R extends Record, B extends Builder<R, B>> {
    /** This part with another laid over it, as {@code extends} does in YAML. */
    B with(B other);

    /** This part as if the key had never been set, here, by a parent or by a preset, unless it is set again. */
    B without(String key);
}
