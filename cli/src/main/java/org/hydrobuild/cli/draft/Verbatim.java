package org.hydrobuild.cli.draft;

/** Text for a definition that Hydro writes, in which whatever looks like a property has to stay text. */
public final class Verbatim {
    private Verbatim() {}

    /** With {@code $${name}} for each {@code ${name}}. */
    public static String of(String text) {
        return text.replaceAll("\\$\\{[^${}]*}", "\\$$0");
    }
}
