package org.hydrobuild.sources;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Time series in the Published Interface XML of Delft-FEWS. */
final class FewsPi {
    private FewsPi() {}

    static boolean recognises(SourceFile file) {
        return Element.isMarkup(file)
                && file.head().stream().anyMatch(line -> line.contains("/fews/PI") || line.contains("<TimeSeries"));
    }

    static List<Channel> read(SourceFile file) {
        Element root = Element.read(file).at("TimeSeries");
        String offset = offset(file, root);
        return root.children("series").stream()
                .map(series -> channel(file, series, offset))
                .toList();
    }

    /**
     * What follows each time: the offset that the file gives in decimal hours, or nothing if it names a zone or none.
     */
    private static String offset(SourceFile file, Element root) {
        Element observing = root.at("daylightSavingObservingTimeZone");
        Element hours = root.at("timeZone");
        try {
            if (hours.text().isEmpty()) {
                file.stateZone(
                        observing.text().isEmpty()
                                ? "UTC"
                                : ZoneId.of(observing.text(), ZoneId.SHORT_IDS).getId());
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
                    "the zone " + Names.quote(hours.text() + observing.text()) + " is not known",
                    "Set " + file.key("zone"));
        }
    }

    private static Channel channel(SourceFile file, Element series, String offset) {
        Element header = series.at("header");
        Grid grid = new Grid();
        for (Element event : series.children("event")) {
            String time = event.text("time");
            grid.addRow(
                    event.line,
                    List.of(
                            event.text("date") + (time.isEmpty() ? "" : "T" + time + offset),
                            event.text("value"),
                            event.text("flag")));
        }
        Channel channel =
                Table.series(file, grid, List.of(header.text("parameterId")), List.of(header.text("missVal")));
        channel.label("station", header.text("locationId"));
        channel.label("parameter", header.text("parameterId"));
        channel.label(
                "qualifier",
                header.children("qualifierId").stream().map(Element::text).collect(Collectors.joining(" ")));
        channel.label("member", header.text("ensembleMemberIndex") + header.text("ensembleMemberId"));
        channel.label("module", header.text("moduleInstanceId"));
        channel.label(
                "forecast", (header.text("forecastDate", "date") + " " + header.text("forecastDate", "time")).strip());
        channel.unit = header.text("units");
        channel.stamping =
                header.text("type").matches("accumulative|mean") ? Channel.Stamping.END : Channel.Stamping.TOTALS_END;
        channel.doubtfulFlags = Set.of("3", "4", "5");
        // Unreliable, missing and deleted: Delft-FEWS exports such values, but never computes with them.
        channel.voidFlags = Set.of("6", "7", "8", "9", "10");
        Element step = header.at("timeStep");
        long seconds = Map.of("second", 1L, "minute", 60L, "hour", 3600L, "day", Stamps.DAY)
                        .getOrDefault(step.text("unit"), 0L)
                * Math.max(1, Names.number(step.text("multiplier")))
                / Math.max(1, Names.number(step.text("divider")));
        channel.step = Intervals.exactSpan(seconds);
        return channel;
    }
}
