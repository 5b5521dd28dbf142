package org.hydrobuild.dsl.builder;

import org.hydrobuild.dsl.Area;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Watershed;

/** Sets the keys of {@link Watershed}. */
public interface WatershedBuilder extends Builder<Watershed, WatershedBuilder> {
    WatershedBuilder name(String name);

    WatershedBuilder step(Span step);

    WatershedBuilder area(Area area);

    WatershedBuilder latitude(double latitude);

    WatershedBuilder zone(String zone);

    /** Adds a source, or changes the one of this name. */
    WatershedBuilder source(String name, SourceBuilder source);

    /** Adds a variable, or changes the one of this name. */
    WatershedBuilder variable(String name, VariableBuilder<?> variable);

    /** Adds an attribute, or changes the one of this name. */
    WatershedBuilder attribute(String name, double value);

    WatershedBuilder basins(BasinsBuilder basins);
}
