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

    WatershedBuilder source(String name, SourceBuilder source);

    WatershedBuilder variable(String name, VariableBuilder<?> variable);

    WatershedBuilder attribute(String name, double value);

    WatershedBuilder basins(BasinsBuilder basins);
}
