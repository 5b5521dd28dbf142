package org.hydrobuild.dsl.syntax;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.Key;
import org.hydrobuild.dsl.Unit;
import tools.jackson.core.io.NumberOutput;

/** Turns text into single values and back. */
public final class Scalars {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d{1,3})?");

    private record Reading(String expected, Function<String, Object> read) {}

    private static final Reading INT = new Reading(
            "a whole number up to " + Integer.MAX_VALUE, text -> number(text).intValueExact());
    private static final Reading LONG =
            new Reading("a whole number", text -> number(text).longValueExact());
    private static final Reading DOUBLE = new Reading("a number, as in 0.001 or 1e-3", Scalars::finite);
    private static final Reading BOOLEAN = new Reading("true or false", Scalars::truth);
    private static final Map<Class<?>, Reading> READINGS = Map.ofEntries(
            Map.entry(String.class, new Reading("text", text -> text)),
            Map.entry(int.class, INT),
            Map.entry(Integer.class, INT),
            Map.entry(long.class, LONG),
            Map.entry(Long.class, LONG),
            Map.entry(double.class, DOUBLE),
            Map.entry(Double.class, DOUBLE),
            Map.entry(boolean.class, BOOLEAN),
            Map.entry(Boolean.class, BOOLEAN),
            Map.entry(
                    LocalDateTime.class,
                    new Reading("a real time, as in 1998-01-01 or 1998-01-01T06:00", Scalars::time)));

    private Scalars() {}

    static boolean covers(Class<?> type) {
        boolean hasKeys = type.isRecord()
                && Arrays.stream(type.getRecordComponents()).anyMatch(part -> part.isAnnotationPresent(Key.class));
        return READINGS.containsKey(type) || type.isEnum() || (!hasKeys && parses(type));
    }

    /** Whether the type has a {@code static parse(String)}. For a record with keys, that is its short form. */
    public static boolean parses(Class<?> type) {
        return parser(type).isPresent();
    }

    private static Optional<Method> parser(Class<?> type) {
        return Arrays.stream(type.getDeclaredMethods())
                .filter(method -> method.getName().equals("parse") && Modifier.isStatic(method.getModifiers()))
                .filter(method -> Modifier.isPublic(method.getModifiers()))
                .filter(method -> Arrays.equals(method.getParameterTypes(), new Class<?>[] {String.class}))
                .findFirst();
    }

    /** The value, or a {@link HydroException} with cause and cure. */
    public static Object read(Class<?> type, String text) {
        Reading reading = READINGS.get(type);
        if (reading != null) {
            try {
                return reading.read.apply(text);
            } catch (IllegalArgumentException | ArithmeticException | DateTimeException e) {
                throw new HydroException("\"" + text + "\" does not fit here; write " + reading.expected, e);
            }
        }
        Optional<Method> parser = parser(type);
        if (parser.isPresent()) {
            return parse(parser.get(), text);
        }
        int index = names(type).indexOf(text);
        if (index < 0) {
            String what =
                    type.getSimpleName().replaceAll("(?<=.)([A-Z])", " $1").toLowerCase(Locale.ROOT);
            throw new HydroException("no " + what + " \"" + text + "\"; " + Spelling.cure(text, names(type)));
        }
        return type.getEnumConstants()[index];
    }

    /** How the constants of an enum are written. */
    public static List<String> names(Class<?> enumType) {
        return Arrays.stream(enumType.getEnumConstants()).map(Scalars::write).toList();
    }

    public static String write(Object value) {
        if (value instanceof Double number && Double.isFinite(number)) {
            // Double.toString picks other digits before Java 19, and a spec must read the same on every JDK.
            BigDecimal shortest = new BigDecimal(NumberOutput.toString(number, true)).stripTrailingZeros();
            return Math.abs(shortest.scale()) > 20 ? shortest.toString() : shortest.toPlainString();
        }
        if (value instanceof LocalDateTime time && time.toLocalTime().equals(LocalTime.MIDNIGHT)) {
            return time.toLocalDate().toString();
        }
        if (value instanceof Enum<?> constant
                && constant.toString().equals(constant.name())
                && !(value instanceof Unit)) {
            return Pattern.compile("_(.)")
                    .matcher(constant.name().toLowerCase(Locale.ROOT))
                    .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
        }
        return value.toString();
    }

    private static Object parse(Method parser, String text) {
        try {
            return parser.invoke(null, text);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof HydroException refusal) {
                throw refusal;
            }
            throw new HydroException("\"" + text + "\" cannot be read here; check its form and its size", e);
        } catch (IllegalAccessException e) {
            throw new LinkageError(parser + " must be public", e);
        }
    }

    private static BigDecimal number(String text) {
        if (text.length() > 400 || !NUMBER.matcher(text).matches()) {
            throw new NumberFormatException(text);
        }
        return new BigDecimal(text);
    }

    private static double finite(String text) {
        double value = Double.parseDouble(number(text).toString());
        if (Double.isInfinite(value)) {
            throw new NumberFormatException(text);
        }
        return value;
    }

    private static boolean truth(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true" -> true;
            case "false" -> false;
            default -> throw new IllegalArgumentException(text);
        };
    }

    private static LocalDateTime time(String text) {
        return text.length() <= 10 ? LocalDate.parse(text).atStartOfDay() : LocalDateTime.parse(text.replace(' ', 'T'));
    }
}
