package org.hydrobuild.model.graph;

import java.util.List;

/** A setting of an operator. */
public record Attribute(String name, List<Integer> values, boolean list) {
    public static Attribute of(String name, int value) {
        return new Attribute(name, List.of(value), false);
    }

    public static Attribute listOf(String name, Integer... values) {
        return new Attribute(name, List.of(values), true);
    }
}
