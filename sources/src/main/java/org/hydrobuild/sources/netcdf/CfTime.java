package org.hydrobuild.sources.netcdf;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Calendar;
import java.util.GregorianCalendar;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.Source;
import org.hydrobuild.sources.fetch.SourceFile;
import org.hydrobuild.sources.text.Numbers;
import org.hydrobuild.sources.text.Quote;
import org.hydrobuild.sources.time.Timestamps;
import org.hydrobuild.sources.time.WrittenTime;

/** Times by the CF conventions: counts of some unit since an origin, in a calendar. */
final class CfTime {
    private static final Pattern UNITS = Pattern.compile("(?i)([a-z]+?)s? +since +(\\d{1,4})-(\\d\\d?)-(\\d\\d?)"
            + "(?:[ T]+(\\d\\d?)(?::(\\d\\d?)(?::(\\d\\d?)(?:\\.\\d*)?)?)?)? *(Z|"
            + "UTC|GMT)? *(?:([+-]?)(\\d\\d?):?(\\d\\d)?)?");
    private static final Map<String, Double> SECONDS = Map.of(
            "day", 86_400.0, "d", 86_400.0, "hour", 3600.0, "hr", 3600.0, "h", 3600.0, "minute", 60.0, "min", 60.0,
            "second", 1.0, "sec", 1.0, "s", 1.0);
    private static final Map<String, Double> FRACTIONS =
            Map.of("millisecond", 1e-3, "microsecond", 1e-6, "nanosecond", 1e-9);
    private static final int COMMON_YEAR = 2001;
    private static final int[] ROUND_SECONDS = {86_400, 21_600, 3600, 1800, 900, 600, 300, 60};

    private CfTime() {}

    static boolean isTime(NetCdfVariable variable) {
        return !variable.isText()
                && !variable.dimensions().isEmpty()
                && variable.text("units").contains(" since ");
    }

    /** The length of one count, or 0 if it is not known. */
    static double unitSeconds(NetCdfVariable time) {
        Matcher units = UNITS.matcher(time.text("units"));
        String unit = units.matches() ? units.group(1).toLowerCase(Locale.ROOT) : "";
        return SECONDS.getOrDefault(unit, FRACTIONS.getOrDefault(unit, 0.0));
    }

    /**
     * Turns counts into seconds. Single precision misses a time by minutes, as with days since 1970, so such counts go to
     * the roundest times of which they are the nearest floats.
     */
    static DoubleUnaryOperator toSeconds(SourceFile file, NetCdfVariable time, double[] counts) {
        double each = unitSeconds(time);
        double[] known = Arrays.stream(counts).filter(Double::isFinite).toArray();
        double grain =
                Math.ulp((float) Arrays.stream(known).map(Math::abs).max().orElse(0)) * each;
        // A whole number in a type that holds it is exact.
        boolean single = time.defaultFill() == NetCdfVariable.FLOAT_FILL
                && Arrays.stream(known).allMatch(count -> (float) count == count);
        for (int round : single && grain > 1 ? ROUND_SECONDS : new int[0]) {
            DoubleUnaryOperator rounded = count -> Math.rint(count * each / round) * round;
            // Some writers work the count out in single precision too, and miss by one more float.
            if (Arrays.stream(known)
                            .allMatch(count -> Math.abs(rounded.applyAsDouble(count) - count * each)
                                    <= Math.min(grain, round / 3.0))
                    && Arrays.stream(known).map(rounded).distinct().count()
                            == Arrays.stream(known).distinct().count()) {
                return rounded;
            }
        }
        if (single && grain > 60) {
            throw file.error(
                    "the times are in single precision, which here tells them only to " + Math.round(grain)
                            + " seconds",
                    "Write them in double precision, or count them from a later date");
        }
        return count -> count * each;
    }

    static Timestamps stamps(SourceFile file, NetCdfVariable time, double[] counts, DoubleUnaryOperator toSeconds) {
        Matcher units = UNITS.matcher(time.text("units"));
        double each = units.matches() ? unitSeconds(time) : 0;
        String calendar = time.text("calendar").toLowerCase(Locale.ROOT);
        if (each == 0 || !calendar.matches("|standard|gregorian|proleptic_gregorian|noleap|365_day")) {
            throw file.error(
                    "times in " + Quote.of(time.text("units"))
                            + (calendar.isEmpty() ? "" : " of the calendar " + Quote.of(calendar))
                            + " cannot be placed on real dates",
                    "Write them as days, hours, minutes or seconds since a date, in the standard or noleap calendar");
        }
        int[] fields = IntStream.rangeClosed(2, 7)
                .map(group -> Numbers.orZero(units.group(group)))
                .toArray();
        int clock = fields[3] * 3600 + fields[4] * 60 + fields[5];
        boolean noLeap = calendar.matches("noleap|365_day");
        LocalDateTime origin = origin(fields, calendar).atStartOfDay().plusSeconds(clock);
        boolean zoned = units.group(8) != null || units.group(10) != null;
        int offset = ("-".equals(units.group(9)) ? -60 : 60)
                * (Numbers.orZero(units.group(10)) * 60 + Numbers.orZero(units.group(11)));
        // Without leap days, the midnight that ends 28 February is not the one that starts 1 March.
        int before = file.settings().stamp() == Source.Stamp.END ? 1 : 0;
        Timestamps stamps = new Timestamps(counts.length);
        stamps.datesOnly = false;
        for (int i = 0; i < counts.length; i++) {
            double seconds = toSeconds.applyAsDouble(counts[i]);
            if (Math.abs(offset) > 18 * 3600
                    || !(Math.abs(seconds) < 1e12)
                    || !stamps.set(
                            i,
                            noLeap
                                    ? withoutLeapDays(origin, seconds - before).plusSeconds(before)
                                    : origin.plusSeconds(Math.round(seconds)))) {
                throw file.error(
                        Numbers.exact(counts[i]) + " " + Quote.of(time.text("units")) + " is outside the years "
                                + Timestamps.YEARS,
                        "Correct the times or their units");
            }
            stamps.setOffset(i, zoned ? offset : WrittenTime.NO_OFFSET, offset);
        }
        // That is the convention, though many files hold local times; `zone` says so.
        file.statedZone = "UTC";
        return stamps;
    }

    /** In the standard calendar a date before 1582, such as the common 0001-01-01, is Julian. */
    private static LocalDate origin(int[] fields, String calendar) {
        if (fields[0] > 1582 || !calendar.matches("|standard|gregorian")) {
            return LocalDate.of(fields[0], fields[1], fields[2]);
        }
        Calendar mixed = new GregorianCalendar(TimeZone.getTimeZone("UTC"), Locale.ROOT);
        mixed.clear();
        mixed.set(fields[0], fields[1] - 1, fields[2]);
        return LocalDate.ofInstant(mixed.toInstant(), ZoneOffset.UTC);
    }

    private static LocalDateTime withoutLeapDays(LocalDateTime origin, double seconds) {
        long year = 365 * Timestamps.DAY;
        LocalDateTime newYear = LocalDateTime.of(COMMON_YEAR, 1, 1, 0, 0);
        long total = Duration.between(newYear, origin.withYear(COMMON_YEAR)).toSeconds() + Math.round(seconds);
        return newYear.plusSeconds(Math.floorMod(total, year))
                .withYear(origin.getYear() + (int) Math.floorDiv(total, year));
    }
}
