package org.hydrobuild.sources.format;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.hydrobuild.sources.fetch.SourceFile;
import org.hydrobuild.sources.table.FileSeries;
import org.hydrobuild.sources.table.RawTable;
import org.hydrobuild.sources.table.Table;
import org.hydrobuild.sources.text.Numbers;
import org.hydrobuild.sources.text.Quote;
import org.hydrobuild.sources.time.Intervals;
import org.hydrobuild.sources.time.Timestamps;

/** Time series in the Published Interface of Delft-FEWS, as XML or JSON. */
final class FewsPi {
    private FewsPi() {}

    static boolean recognises(SourceFile file) {
        return Markup.isMarkup(file)
                && file.head().stream().anyMatch(line -> line.contains("/fews/PI") || line.contains("<TimeSeries"));
    }

    static boolean recognisesJson(SourceFile file) {
        return Markup.isJson(file)
                && file.text().contains("\"timeSeries\"")
                && file.text().contains("\"parameterId\"");
    }

    static List<FileSeries> read(SourceFile file) {
        boolean json = Markup.isJson(file);
        Markup root = Markup.read(file).at(json ? "" : "TimeSeries");
        String offset = offset(file, root);
        if (file.companion != null) {
            return withCompanion(file, root.children("series"), offset, file.companion);
        }
        return root.children(json ? "timeSeries" : "series").stream()
                .map(element ->
                        series(element.at("header"), events(file, element.children(json ? "events" : "event"), offset)))
                .toList();
    }

    /**
     * What follows each time: the offset that the file gives in decimal hours, or nothing if it names a zone or none.
     */
    private static String offset(SourceFile file, Markup root) {
        Markup observing = root.at("daylightSavingObservingTimeZone");
        Markup hours = root.at("timeZone");
        try {
            if (hours.text().isEmpty()) {
                file.statedZone = observing.text().isEmpty()
                        ? "UTC"
                        : ZoneId.of(observing.text(), ZoneId.SHORT_IDS).getId();
                return "";
            }
            return ZoneOffset.ofTotalSeconds((int) Math.round(Double.parseDouble(hours.text()) * 60) * 60)
                    .getId();
        } catch (DateTimeException | NumberFormatException e) {
            if (file.settings().zone() != null) {
                return "";
            }
            throw file.error(
                    Math.max(hours.line, observing.line),
                    "the zone " + Quote.of(hours.text() + observing.text()) + " is not known",
                    "Set " + file.key("zone"));
        }
    }

    /** The companion holds a little-endian float for each step of each series, from its start to its end. */
    private static List<FileSeries> withCompanion(
            SourceFile file, List<Markup> elements, String offset, byte[] companion) {
        FloatBuffer values =
                ByteBuffer.wrap(companion).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer();
        String again = "Export both files again, or export the values within the XML";
        List<FileSeries> allSeries = new ArrayList<>();
        for (Markup element : elements) {
            Markup header = element.at("header");
            long step = stepSeconds(header);
            if (step <= 0) {
                throw file.error(
                        header.line,
                        "the series has no even step by which to place the values of its .bin file",
                        again);
            }
            RawTable raw = new RawTable(file);
            LocalDateTime end = time(file, header.at("endDate"));
            for (LocalDateTime time = time(file, header.at("startDate"));
                    !time.isAfter(end);
                    time = time.plusSeconds(step)) {
                if (!values.hasRemaining()) {
                    throw file.error(
                            header.line,
                            "its .bin file ends after " + values.limit() + " values, before this series does",
                            again);
                }
                raw.addReading(header.line, time + offset, Float.toString(values.get()), "");
            }
            allSeries.add(series(header, raw));
        }
        if (values.position() * Float.BYTES < companion.length) {
            throw file.error("its .bin file holds more than the " + values.position() + " values of its series", again);
        }
        return allSeries;
    }

    private static LocalDateTime time(SourceFile file, Markup date) {
        try {
            return LocalDateTime.parse(date.text("date") + "T" + date.text("time"));
        } catch (DateTimeException e) {
            throw file.damaged("PI-XML file", e);
        }
    }

    /** 0 if the step is uneven, or follows the calendar. */
    private static long stepSeconds(Markup header) {
        Markup step = header.at("timeStep");
        return Map.of("second", 1L, "minute", 60L, "hour", 3600L, "day", Timestamps.DAY, "week", 7 * Timestamps.DAY)
                        .getOrDefault(step.text("unit"), 0L)
                * Math.max(1, Numbers.ordinal(step.text("multiplier")))
                / Math.max(1, Numbers.ordinal(step.text("divider")));
    }

    private static RawTable events(SourceFile file, List<Markup> events, String offset) {
        RawTable raw = new RawTable(file);
        for (Markup event : events) {
            String time = event.text("time");
            String stamp = event.text("date") + (time.isEmpty() ? "" : "T" + time + offset);
            raw.addReading(event.line, stamp, event.text("value"), event.text("flag"));
        }
        return raw;
    }

    private static FileSeries series(Markup header, RawTable raw) {
        FileSeries series = Table.single(raw, List.of(header.text("parameterId")), List.of(header.text("missVal")));
        series.label("station", header.text("locationId"));
        series.label("parameter", header.text("parameterId"));
        series.label(
                "qualifier",
                header.children("qualifierId").stream()
                        .map(Markup::text)
                        .sorted()
                        .collect(Collectors.joining(" ")));
        series.label("ensembleId", header.text("ensembleId"));
        series.label("member", header.text("ensembleMemberIndex") + header.text("ensembleMemberId"));
        series.label("module", header.text("moduleInstanceId"));
        series.label(
                "forecast", (header.text("forecastDate", "date") + " " + header.text("forecastDate", "time")).strip());
        series.unit = header.text("units");
        series.stamping = header.text("type").matches("accumulative|mean")
                ? FileSeries.Stamping.END
                : FileSeries.Stamping.TOTALS_END;
        series.doubtfulFlags = Set.of("3", "4", "5");
        // Unreliable, missing and deleted: Delft-FEWS exports such values, but never computes with them.
        series.voidFlags = Set.of("6", "7", "8", "9", "10");
        series.step = Intervals.exactSpan(stepSeconds(header));
        boolean sinceLast =
                header.text("timeStep", "unit").equals("nonequidistant") && series.stamping == FileSeries.Stamping.END;
        series.reader = series.reader.andThen(readings -> {
            readings.sinceLast = sinceLast;
            return readings;
        });
        return series;
    }
}
