package org.hydrobuild.sources.format;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hydrobuild.sources.fetch.SourceFile;
import org.hydrobuild.sources.table.FileSeries;
import org.hydrobuild.sources.table.RawTable;
import org.hydrobuild.sources.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * A {@code .dly} file of NOAA's GHCN-daily. Each line has a station, a year, a month and an element in 21 characters, and
 * then for each of 31 days a value in five and the flags of measurement, quality and source in one each.
 */
final class GhcnDaily {
    private static final Pattern START = Pattern.compile("(\\w{11})(\\d{4})(0[1-9]|1[0-2])(\\w{4})[- \\d]{4}\\d.*");
    private static final int FIRST_DAY = 21;
    private static final int DAY_WIDTH = 8;
    private static final int VALUE_WIDTH = 5;

    /** Each tells of a check that the value failed. */
    private static final Set<String> FAILED =
            Set.of("D", "G", "I", "K", "L", "M", "N", "O", "R", "S", "T", "W", "X", "Z");

    private GhcnDaily() {}

    static boolean recognises(SourceFile file) {
        return file.head().stream()
                .limit(10)
                .anyMatch(line -> line.length() > 200 && START.matcher(line).matches());
    }

    static List<FileSeries> read(SourceFile file) {
        Map<List<String>, RawTable> tables = new LinkedHashMap<>();
        int number = 0;
        for (String line : file.text().lines().toList()) {
            Matcher start = START.matcher(line);
            if (++number <= Objects.requireNonNullElse(file.settings().skip(), 0) || line.isBlank()) {
                continue;
            }
            int length = line.stripTrailing().length();
            if (!start.matches()
                    || length < FIRST_DAY + 30 * DAY_WIDTH + VALUE_WIDTH
                    || length > FIRST_DAY + 31 * DAY_WIDTH) {
                throw file.error(
                        number,
                        "the line is not a month of GHCN-daily, with 31 days at their fixed places",
                        "Correct or remove it, or download the file again");
            }
            RawTable raw = tables.computeIfAbsent(List.of(start.group(1), start.group(4)), key -> new RawTable(file));
            YearMonth month = YearMonth.of(Integer.parseInt(start.group(2)), Integer.parseInt(start.group(3)));
            String padded = line + " ".repeat(DAY_WIDTH);
            for (int day = 1; day <= month.lengthOfMonth(); day++) {
                int flags = FIRST_DAY + (day - 1) * DAY_WIDTH + VALUE_WIDTH;
                raw.addReading(
                        number,
                        month.atDay(day).toString(),
                        padded.substring(flags - VALUE_WIDTH, flags),
                        padded.substring(flags + 1, flags + 2));
            }
        }
        List<FileSeries> allSeries = new ArrayList<>();
        tables.forEach((key, raw) -> {
            String element = key.get(1);
            FileSeries series = Table.single(
                    raw,
                    element.equals("PRCP") ? List.of(element, "precipitation", "rain") : List.of(element),
                    List.of("-9999"));
            series.label("station", key.get(0));
            series.unit = unit(element);
            series.voidFlags = FAILED;
            allSeries.add(series);
        });
        return allSeries;
    }

    private static @Nullable String unit(String element) {
        return switch (element) {
            case "PRCP", "EVAP", "WESD", "WESF", "MDPR", "MDEV" -> "0.1 mm";
            case "TMAX", "TMIN", "TAVG", "TOBS" -> "0.1 degC";
            case "SNOW", "SNWD" -> "mm";
            default -> null;
        };
    }
}
