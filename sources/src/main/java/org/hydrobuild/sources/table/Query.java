package org.hydrobuild.sources.table;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.hydrobuild.dsl.Basins;
import org.hydrobuild.dsl.Source;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Unit;
import org.hydrobuild.dsl.Variable;
import org.hydrobuild.sources.grid.Footprint;
import org.hydrobuild.sources.text.Quote;
import org.jspecify.annotations.Nullable;

/**
 * What one variable asks of a file.
 *
 * @param where the source's labels and the variable's together
 * @param step the time between the rows of a file that has no times
 * @param footprint where on a grid its values are, if its source says so
 */
public record Query(
        String name,
        Variable variable,
        Map<String, String> where,
        Span step,
        @Nullable Footprint footprint) {
    public static Query of(String name, Variable variable, Source source, String basin, Span modelStep) {
        Map<String, String> where = new LinkedHashMap<>(source.where());
        where.putAll(variable.where());
        where.replaceAll((label, value) -> value.replace(Basins.ID, basin));
        return new Query(name, variable, where, Objects.requireNonNullElse(source.step(), modelStep), null);
    }

    public Query over(@Nullable Footprint other) {
        return new Query(name, variable, where, step, other);
    }

    public Query withWhere(Map<String, String> other) {
        return new Query(name, variable, other, step, footprint);
    }

    /** This, among the rows that have some labels. What it asks for itself comes last, to be named if nothing matches. */
    public Query among(Map<String, String> labels) {
        Map<String, String> both = new LinkedHashMap<>(labels);
        // Spelt otherwise, a label that both have must match twice.
        where.forEach((label, value) -> both.put(both.containsKey(label) ? label + " " : label, value));
        return withWhere(both);
    }

    /** The unit in which the definition says that the file gives it. */
    public Unit fileUnit() {
        return Objects.requireNonNullElse(variable.sourceUnit(), variable.unit());
    }

    /** The cure for several series that differ in a label. */
    public String chooseOne(String label, String example) {
        return "Choose one with " + key("where") + ", as in {" + label + ": " + Quote.of(example) + "}";
    }

    /** How a cure names one of this variable's keys. */
    public String key(String key) {
        return "`" + key + "` on variable \"" + name + "\"";
    }
}
