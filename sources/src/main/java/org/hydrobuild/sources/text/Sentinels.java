package org.hydrobuild.sources.text;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The numbers that agencies write in place of a missing value. */
public final class Sentinels {
    private static final Set<Double> NINES = Stream.of("99", "999", "9999", "99999", "999999", "9999999", "99999999")
            .flatMap(whole ->
                    Stream.of("", ".9", ".99", ".999", ".9999").map(fraction -> Double.valueOf(whole + fraction)))
            // As single precision stores them, too.
            .flatMap(value -> Stream.of(value, (double) value.floatValue()))
            .collect(Collectors.toUnmodifiableSet());
    private static final Set<Double> KIN =
            Set.of(-888.0, -8888.0, -777.0, -7777.0, -9998.0, -32767.0, -32768.0, -2147483647.0, -2147483648.0);

    private Sentinels() {}

    public static boolean isNegative(double value) {
        return value <= -99 && (NINES.contains(-value) || KIN.contains(value));
    }

    /** Such a number may as well be a measurement. */
    public static boolean isPositive(double value) {
        return value >= 99.9 && NINES.contains(value);
    }

    /** The fill values of binary formats, which survive their export as text. */
    public static boolean isHuge(double value) {
        return Math.abs(value) >= 9.9e19;
    }
}
