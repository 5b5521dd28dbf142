package org.hydrobuild.sources.text;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.Source;
import org.jspecify.annotations.Nullable;

/** Reads numbers with either decimal mark and with grouped thousands. */
public final class Numbers {
    private static final Pattern WITH_POINT = spelling("\\.", ",");
    private static final Pattern WITH_COMMA = spelling(",", "\\.");
    private static final Pattern MARKER =
            Pattern.compile("(?iu)[-\\u2010-\\u2015*?./_\\u00d7]+|n\\.?/?a\\.?|[+-]?nan|null|none"
                    + "|nil|nd|n\\.d\\.|m|missing|no ?data|gap|l(\\u00fc|ue)cke|\\u6b20\\u6e2c|#n/a|#nv|<na>|\\\\N"
                    + "|ice|eqp|ssn|bkw|dis|rat|mnt|fld|pr|tst");
    private static final double[] POWERS = IntStream.rangeClosed(0, 15)
            .mapToDouble(n -> Double.parseDouble("1e" + n))
            .toArray();

    private Numbers() {}

    private static Pattern spelling(String mark, String group) {
        return Pattern.compile("[+-]?(?:(?:\\d+|[1-9]\\d{0,2}([" + group + " '\\u2019])\\d{3}(?:\\1\\d{3}){0,5})(?:"
                + mark + "\\d*)?|" + mark + "\\d+)(?:[eEdD][+-]?\\d{1,3})?");
    }

    public static boolean isMarker(String cell) {
        return MARKER.matcher(cell).matches();
    }

    public static boolean isNumber(String cell) {
        return !Double.isNaN(parse(cell, Source.Decimal.POINT)) || !Double.isNaN(parse(cell, Source.Decimal.COMMA));
    }

    /** The whole number from 1 that a text gives, or 0. A leading zero makes it a name, as in a parameter code. */
    public static int ordinal(String text) {
        return text.matches("[1-9]\\d{0,8}") ? Integer.parseInt(text) : 0;
    }

    /** Digits that a pattern may have left unmatched. */
    public static int orZero(@Nullable String digits) {
        return digits == null ? 0 : Integer.parseInt(digits);
    }

    /** The numbers among markers of missing values, with either decimal mark. */
    public static double[] among(List<String> markers) {
        return markers.stream()
                .mapToDouble(text -> parse(text.replace(',', '.'), Source.Decimal.POINT))
                .filter(number -> !Double.isNaN(number))
                .toArray();
    }

    /** The number, or NaN if the text is not one under this decimal mark. */
    public static double parse(String cell, Source.Decimal decimal) {
        boolean point = decimal == Source.Decimal.POINT;
        double simple = simple(cell, 0, cell.length(), point ? '.' : ',');
        if (!Double.isNaN(simple)) {
            return simple;
        }
        String text = Normalizer.normalize(cell, Normalizer.Form.NFKC)
                .replace((char) 0x2212, '-')
                .replace((char) 0x2013, '-');
        if (!(point ? WITH_POINT : WITH_COMMA).matcher(text).matches()) {
            return Double.NaN;
        }
        StringBuilder digits = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == (point ? '.' : ',')) {
                digits.append('.');
            } else if (Character.isLetter(c)) {
                digits.append('e');
            } else if (Character.isDigit(c) || c == '-') {
                digits.append(c);
            }
        }
        return Double.parseDouble(digits.toString());
    }

    /** The common case, without a copy: digits, a sign, the mark and an exponent. NaN for anything else. */
    public static double simple(String text, int start, int end, char mark) {
        boolean negative = start < end && text.charAt(start) == '-';
        long digits = 0;
        int count = 0;
        int whole = -1;
        int i = negative ? start + 1 : start;
        for (; i < end; i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9') {
                digits = digits * 10 + (c - '0');
                count++;
            } else if (c == mark && whole < 0) {
                whole = count;
            } else {
                break;
            }
        }
        if (count == 0 || count > 400 || (i < end && !isExponent(text, i, end))) {
            return Double.NaN;
        }
        if (i < end || count > 15) {
            return Double.parseDouble(text.substring(start, end).replace(mark, '.'));
        }
        // Both are exact as doubles, so the quotient is correctly rounded.
        return (double) (negative ? -digits : digits) / POWERS[whole < 0 ? 0 : count - whole];
    }

    private static boolean isExponent(String text, int start, int end) {
        int first = start + 1 < end && (text.charAt(start + 1) == '-' || text.charAt(start + 1) == '+')
                ? start + 2
                : start + 1;
        boolean sound = (text.charAt(start) | 0x20) == 'e' && first < end && end - first <= 3;
        for (int i = first; sound && i < end; i++) {
            sound = text.charAt(i) >= '0' && text.charAt(i) <= '9';
        }
        return sound;
    }

    /** A number as files write it: every digit that it needs, and no exponent at ordinary sizes. */
    public static String exact(double value) {
        String text = Double.toString(value + 0.0);
        if (text.indexOf('E') >= 0 && Math.abs(value) > 1e-9 && Math.abs(value) < 1e15) {
            return new BigDecimal(text).stripTrailingZeros().toPlainString();
        }
        return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
    }

    /** A number to six significant digits. */
    public static String rounded(double value) {
        return !Double.isFinite(value)
                ? String.valueOf(value)
                : exact(Double.parseDouble(String.format(Locale.ROOT, "%.5e", value)));
    }
}
