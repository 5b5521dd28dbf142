package org.hydrobuild.dsl;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What an LSTM's forget gates start with: one number, as in {@code 3}, or a range that the units are spread over, as in
 * {@code 0..4}. A unit with a bias of b at first remembers about {@code 1 + exp(b)} steps.
 */
public record ForgetBias(double least, double greatest) {
    private static final Pattern TEXT = Pattern.compile(RangeEnd.GROUP + "(?:" + RangeEnd.DOTS + RangeEnd.GROUP + ")?");
    private static final double LIMIT = 100;

    public ForgetBias {
        if (!(-LIMIT <= least && least <= greatest && greatest <= LIMIT)) {
            throw new HydroException("a forget bias lies from -100 to 100, and a range names its lower end first");
        }
    }

    /** The same for every unit. */
    public static ForgetBias of(double bias) {
        return new ForgetBias(bias, bias);
    }

    /** Reads the written form, or throws a {@link HydroException} that says how to write it. */
    public static ForgetBias parse(String text) {
        Matcher ends = TEXT.matcher(text.strip());
        if (!ends.matches()) {
            throw new HydroException("\"" + text + "\" is not a forget bias; write a number, or a range as in 0..4");
        }
        return new ForgetBias(
                Double.parseDouble(ends.group(1)), Double.parseDouble(ends.group(ends.group(2) == null ? 1 : 2)));
    }

    /** The bias of one of so many units: the middle of its equal part of the range. */
    public double ofUnit(int unit, int units) {
        return least + (greatest - least) * (unit + 0.5) / units;
    }

    @Override
    public String toString() {
        return least == greatest ? written(least) : written(least) + ".." + written(greatest);
    }

    private static String written(double number) {
        return RangeEnd.write(number).replaceFirst("\\.0$", "");
    }
}
