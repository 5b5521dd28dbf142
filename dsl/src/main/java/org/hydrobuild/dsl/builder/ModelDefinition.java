package org.hydrobuild.dsl.builder;

import java.util.List;

/**
 * A class that defines models. Those among a project's own classes are found by {@code hydro:compile}; each needs a
 * constructor without parameters. To build one from a library, subclass it.
 */
public interface ModelDefinition {
    /** The models, each with a name of its own. */
    List<ModelBuilder> models();
}
