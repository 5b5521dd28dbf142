package org.hydrobuild.sources.format;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.sources.fetch.SourceFile;
import org.hydrobuild.sources.table.FileSeries;
import org.hydrobuild.sources.table.Query;
import org.hydrobuild.sources.table.RawTable;
import org.hydrobuild.sources.table.Table;
import org.hydrobuild.sources.text.Quote;
import org.hydrobuild.sources.time.Intervals;
import org.hydrobuild.sources.time.Readings;
import org.jspecify.annotations.Nullable;

/** WaterML 1 (CUAHSI), as XML or as the JSON of the USGS's services, and WaterML 2 (OGC 10-126). */
final class WaterMl {
    private static final Pattern SIGNATURE = Pattern.compile("(?i)waterml|timeSeriesResponse|\"timeSeries\"");
    private static final Pattern CODES = Pattern.compile("\\.(\\d{8,15})\\.(\\d{5})\\.(\\w+)\\.(\\d{5})$");

    /** The flag of a value that is only a bound of the true one, as when a flood passes the gauge's range. */
    private static final String CENSORED = "censored";

    private WaterMl() {}

    static boolean recognises(SourceFile file) {
        return Markup.isMarkup(file)
                && (file.head().stream().anyMatch(SIGNATURE.asPredicate())
                        || file.text().contains("\"timeSeries\""));
    }

    static List<FileSeries> read(SourceFile file) {
        Markup document = Markup.read(file);
        List<FileSeries> allSeries = new ArrayList<>();
        for (Markup timeSeries : document.find("timeSeries")) {
            timeSeries.children("values").forEach(values -> allSeries.add(version1(file, timeSeries, values)));
        }
        List<Markup> observations = document.find("OM_Observation");
        for (Markup observation : observations.isEmpty() ? List.of(document) : observations) {
            observation
                    .find("MeasurementTimeseries")
                    .forEach(timeSeries -> allSeries.add(version2(file, observation, timeSeries)));
        }
        return allSeries;
    }

    private static FileSeries version1(SourceFile file, Markup timeSeries, Markup values) {
        Markup variable = timeSeries.at("variable");
        String code = variable.text("variableCode");
        String statistic = variable.at("options").children("option").stream()
                .filter(option -> option.text("name").equals("Statistic"))
                .map(option -> option.text("optionCode"))
                .findFirst()
                .orElse("");
        RawTable raw = new RawTable(file);
        for (Markup value : values.children("value")) {
            String time = value.text("dateTime");
            // CUAHSI's services give the offset apart from the local time.
            String offset = time.matches(".*T[\\d:.]+") ? value.text("timeOffset") : "";
            Stream<String> qualifiers = value.children("qualifiers").stream().map(Markup::text);
            String flags = flags(qualifiers, !value.text("censorCode").matches("|nc"));
            raw.addReading(value.line, time + (offset.matches("\\d.*") ? "+" : "") + offset, value.text(), flags);
        }
        String name = variable.text("variableName");
        FileSeries series = Table.single(
                raw,
                UsgsParameter.names(code, statistic, code, name, name.replaceFirst(",.*", ""), timeSeries.text("name")),
                Stream.concat(Stream.of(variable.text("noDataValue")), UsgsParameter.MARKERS.stream())
                        .toList());
        series.label("station", timeSeries.text("sourceInfo", "siteCode"));
        series.label("parameter", code);
        series.label("statistic", statistic);
        series.label("method", values.text("method", "methodID"));
        series.unit = firstOf(
                variable.text("unit", "unitCode"),
                variable.text("unit", "unitAbbreviation"),
                variable.text("units", "unitsAbbreviation"),
                variable.text("units"));
        series.stamping = UsgsParameter.stamping(code, statistic);
        series.doubtfulFlags = Set.of(CENSORED);
        return variable.text("dataType").equalsIgnoreCase("cumulative") ? runningTotal(file, series) : series;
    }

    private static FileSeries version2(SourceFile file, Markup observation, Markup timeSeries) {
        Markup defaults = timeSeries.first("DefaultTVPMeasurementMetadata");
        String unit = unit(defaults);
        String interpolation = "";
        String duration = "";
        RawTable raw = new RawTable(file);
        List<Markup> points = timeSeries.find("MeasurementTVP");
        for (int i = 0; i < points.size(); i++) {
            Markup point = points.get(i);
            String value = point.text("value");
            String time = point.text("time").isEmpty() ? regularTime(file, timeSeries, i) : point.text("time");
            Markup own = point.first("TVPMeasurementMetadata");
            unit = steady(file, point, "unit", unit, firstOf(point.text("value", "uom"), unit(own)));
            if (!value.isEmpty()) {
                String type = firstOf(interpolation(own), interpolation(defaults));
                // Other types may alternate, as Continuous and Discontinuous do, without moving a value in time.
                String edge = type.isEmpty() ? "" : type.matches("(?i).*prec(eding.*)?") ? "end" : "start";
                interpolation = steady(file, point, "edge of the interval that a time names", interpolation, edge);
                String stated = firstOf(own.text("aggregationDuration"), defaults.text("aggregationDuration"));
                duration = steady(file, point, "aggregationDuration", duration, stated);
            }
            if (!time.isEmpty() || !value.isEmpty()) {
                raw.addReading(point.line, time, value, flags(own, defaults));
            }
        }
        Markup property = observation.at("observedProperty");
        Matcher usgs = CODES.matcher(timeSeries.text("id"));
        boolean coded = usgs.find();
        String code = coded ? usgs.group(2) : tail(property.text("href"));
        String statistic = coded ? usgs.group(4) : "";
        List<String> names =
                UsgsParameter.names(code, statistic, property.text("title"), code.isEmpty() ? "value" : "");
        FileSeries series = Table.single(raw, names, UsgsParameter.MARKERS);
        Span covers = span(duration);
        series.reader = series.reader.andThen(readings -> {
            readings.covers = covers;
            return readings;
        });
        Markup feature = observation.at("featureOfInterest");
        String station =
                firstOf(tail(feature.text("href")), feature.first("identifier").text(), feature.text("title"));
        String method = firstOf(observation.text("procedure", "title"), tail(observation.text("procedure", "href")));
        series.label("station", coded ? usgs.group(1) : station);
        series.label("parameter", code);
        series.label("statistic", statistic);
        series.label("method", coded ? usgs.group(3) : method);
        series.unit = unit;
        series.stamping =
                interpolation.equals("end") ? FileSeries.Stamping.END : UsgsParameter.stamping(code, statistic);
        series.voidFlags = Set.of("missing", "Missing");
        series.doubtfulFlags = Set.of("poor", "Poor", "suspect", "Suspect", CENSORED);
        return timeSeries.first("cumulative").text().matches("true|1") ? runningTotal(file, series) : series;
    }

    private static FileSeries runningTotal(SourceFile file, FileSeries series) {
        Function<Query, Readings> totals = series.reader;
        series.reader = query -> {
            if (query.variable().cumulative() == null) {
                throw file.error(
                        Quote.of(series.name()) + " holds a running total, not a value for each step",
                        "Set " + query.key("cumulative") + " to true to take its differences");
            }
            return totals.apply(query);
        };
        series.stamping = FileSeries.Stamping.END;
        return series;
    }

    /** What the points so far say of something that may not change within a series. */
    private static String steady(SourceFile file, Markup point, String what, String before, String now) {
        if (!before.isEmpty() && !now.isEmpty() && !now.equals(before)) {
            throw file.error(
                    point.line,
                    "the " + what + " changes from " + Quote.of(before) + " to " + Quote.of(now),
                    "Export the parts before and after as series of their own");
        }
        return firstOf(before, now);
    }

    private static String interpolation(Markup metadata) {
        return firstOf(metadata.text("interpolationType", "href"), metadata.text("interpolationType", "title"));
    }

    /** Null for months and years, which the spacing of the times tells, and for no duration at all. */
    private static @Nullable Span span(String duration) {
        try {
            return Intervals.exactSpan(Duration.parse(duration).toSeconds());
        } catch (DateTimeException e) {
            return null;
        }
    }

    /** The time of a point in a series that gives only its first time and its spacing; empty in any other. */
    private static String regularTime(SourceFile file, Markup timeSeries, int index) {
        Markup metadata = timeSeries.at("metadata");
        String base = metadata.first("baseTime").text();
        String spacing = metadata.first("spacing").text();
        if (base.isEmpty() || spacing.isEmpty()) {
            return "";
        }
        try {
            String local = base.replaceFirst("Z$|[+-]\\d\\d:\\d\\d$", "");
            LocalDateTime start = LocalDateTime.parse(local);
            return (spacing.contains("T")
                            ? start.plus(Duration.parse(spacing).multipliedBy(index))
                            : start.plus(java.time.Period.parse(spacing).multipliedBy(index)))
                    + base.substring(local.length());
        } catch (DateTimeException | ArithmeticException e) {
            throw file.damaged("WaterML file", e);
        }
    }

    private static String unit(Markup metadata) {
        return firstOf(metadata.text("uom", "code"), metadata.text("uom", "uom"), metadata.text("uom", "title"));
    }

    /** A point's metadata overrides the series' default item by item. */
    private static String flags(Markup own, Markup defaults) {
        Stream<String> written = Stream.of("qualifier", "quality")
                .flatMap(item -> (own.children(item).isEmpty() ? defaults : own).children(item).stream())
                .map(flag -> firstOf(flag.text("Category", "value"), tail(flag.text("href")), flag.text("title")));
        String reason = firstOf(own.text("censoredReason", "href"), defaults.text("censoredReason", "href"));
        return flags(written, !reason.isEmpty());
    }

    private static String flags(Stream<String> written, boolean censored) {
        return (written.collect(Collectors.joining(" ")) + (censored ? " " + CENSORED : "")).strip();
    }

    /** The last part of a link, which names the thing that it points to. */
    private static String tail(String link) {
        return link.replaceFirst("(?s).*[/#=]", "");
    }

    private static String firstOf(String... texts) {
        return Stream.of(texts).filter(text -> !text.isEmpty()).findFirst().orElse("");
    }
}
