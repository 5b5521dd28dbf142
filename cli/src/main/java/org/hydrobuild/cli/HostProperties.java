package org.hydrobuild.cli;

import java.util.AbstractMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The host's properties, fetched one by one, so that Maven learns which of them the definitions depend on. */
final class HostProperties extends AbstractMap<String, String> {
    private final Host host;

    HostProperties(Host host) {
        this.host = host;
    }

    @Override
    public @Nullable String get(Object name) {
        return host.property(name.toString()).orElse(null);
    }

    @Override
    public boolean containsKey(Object name) {
        return get(name) != null;
    }

    @Override
    public Set<String> keySet() {
        return new TreeSet<>(host.propertyNames());
    }

    @Override
    public Set<Entry<String, String>> entrySet() {
        return keySet().stream()
                .flatMap(name -> host.property(name).map(value -> Map.entry(name, value)).stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
