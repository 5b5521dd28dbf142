package org.hydrobuild.pipeline.project;

import java.util.AbstractMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The build's properties, fetched one by one, so that Maven learns which of them the definitions depend on. */
public final class BuildProperties extends AbstractMap<String, String> {
    private final BuildContext context;

    public BuildProperties(BuildContext context) {
        this.context = context;
    }

    /** Keeps what looks like a property as text in a definition, with {@code $${name}} for each {@code ${name}}. */
    public static String escape(String text) {
        return text.replaceAll("\\$\\{[^${}]*}", "\\$$0");
    }

    @Override
    public @Nullable String get(Object name) {
        return context.property(name.toString()).orElse(null);
    }

    @Override
    public boolean containsKey(Object name) {
        return get(name) != null;
    }

    @Override
    public Set<String> keySet() {
        return new TreeSet<>(context.propertyNames());
    }

    @Override
    public Set<Entry<String, String>> entrySet() {
        return keySet().stream()
                .flatMap(name -> context.property(name).map(value -> Map.entry(name, value)).stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
