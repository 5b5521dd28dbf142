package org.hydrobuild.text;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Finite numbers in digits, never with an exponent. */
public final class Decimals {
    private Decimals() {}

    /** All the digits that a value needs. */
    public static String exact(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    public static String fixed(double value, int decimals) {
        return new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString();
    }

    /** No whole digit is lost. */
    public static String significant(double value, int digits) {
        return value == 0 ? "0" : fixed(value, Math.max(0, digits - 1 - (int) Math.floor(Math.log10(Math.abs(value)))));
    }
}
