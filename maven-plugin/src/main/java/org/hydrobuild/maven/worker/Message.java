package org.hydrobuild.maven.worker;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One line between the plugin and its worker: a marker, then URL-encoded fields, so that no text and no charset can
 * break the framing. The worker's side is {@code org.hydrobuild.cli.MavenContext}.
 */
record Message(String kind, List<String> fields) {
    static final String MARKER = "@hydro ";

    Message(String kind, String... fields) {
        this(kind, List.of(fields));
    }

    static Message parse(String line) {
        List<String> parts = Stream.of(line.substring(MARKER.length()).split(" ", -1))
                .map(part -> URLDecoder.decode(part, StandardCharsets.UTF_8))
                .toList();
        return new Message(parts.get(0), parts.subList(1, parts.size()));
    }

    String field(int index) {
        return fields.get(index);
    }

    String line() {
        return Stream.concat(Stream.of(kind), fields.stream())
                .map(part -> URLEncoder.encode(part, StandardCharsets.UTF_8))
                .collect(Collectors.joining(" ", MARKER, ""));
    }
}
