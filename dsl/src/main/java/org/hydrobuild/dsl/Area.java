package org.hydrobuild.dsl;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The area that drains to a gauge, written as {@code 157km2}, {@code 289mi2} or {@code 420ha}. */
public record Area(double squareKilometres) {
    private static final Pattern TEXT = Pattern.compile("(\\d+(?:\\.\\d+)?(?:[eE][+-]?\\d+)?) ?(km2|mi2|ha)");

    public Area {
        if (!(squareKilometres > 0) || Double.isInfinite(squareKilometres)) {
            throw new HydroException("an area must be a number above zero");
        }
    }

    /** Reads the written form, or throws a {@link HydroException} that says how to write it. */
    public static Area parse(String text) {
        Matcher parts = TEXT.matcher(text.strip());
        if (!parts.matches()) {
            throw new HydroException(
                    "\"" + text + "\" is not an area; write a number with km2, mi2 or ha, as in 157km2");
        }
        double factor = switch (parts.group(2)) {
            case "mi2" -> 2.589988110336;
            case "ha" -> 0.01;
            default -> 1;
        };
        return new Area(Double.parseDouble(parts.group(1)) * factor);
    }

    @Override
    public String toString() {
        return squareKilometres + "km2";
    }
}
