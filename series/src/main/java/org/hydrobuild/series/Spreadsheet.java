package org.hydrobuild.series;

import java.util.regex.Pattern;

/** What a spreadsheet makes of the CSV files that Hydro writes. */
public final class Spreadsheet {
    private static final Pattern FORMULA = Pattern.compile("\\s*[=+\\-@]|[\\t\\r]");

    private Spreadsheet() {}

    /** A name as a cell that stays text. One that starts like a formula is run, unless an apostrophe comes first. */
    public static String text(String name) {
        return FORMULA.matcher(name).lookingAt() ? "'" + name : name;
    }
}
