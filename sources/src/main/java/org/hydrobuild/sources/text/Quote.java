package org.hydrobuild.sources.text;

import java.util.Collection;
import java.util.stream.Collectors;

/** A file's text, fit to stand in a message. */
public final class Quote {
    private static final int LISTED = 40;

    private Quote() {}

    public static String of(String text) {
        String shown = text.length() > 60 ? text.substring(0, 60) + "..." : text;
        return "\"" + shown.replaceAll("[\\p{Cc}\\p{Cf}]", " ") + "\"";
    }

    public static String list(Collection<String> names) {
        return names.stream().limit(LISTED).map(Quote::of).collect(Collectors.joining(", "))
                + (names.size() > LISTED ? " and " + (names.size() - LISTED) + " more" : "");
    }
}
