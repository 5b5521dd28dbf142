package org.hydrobuild.sources.format;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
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
        Markup step = header.at("timeStep");
        long seconds = Map.of("second", 1L, "minute", 60L, "hour", 3600L, "day", Timestamps.DAY)
                        .getOrDefault(step.text("unit"), 0L)
                * Math.max(1, Numbers.ordinal(step.text("multiplier")))
                / Math.max(1, Numbers.ordinal(step.text("divider")));
        series.step = Intervals.exactSpan(seconds);
        boolean sinceLast = step.text("unit").equals("nonequidistant") && series.stamping == FileSeries.Stamping.END;
        series.reader = series.reader.andThen(readings -> {
            readings.sinceLast = sinceLast;
            return readings;
        });
        return series;
    }
}
