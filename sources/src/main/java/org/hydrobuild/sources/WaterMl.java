package org.hydrobuild.sources;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** WaterML 1 (CUAHSI), as XML or as the JSON of the USGS's services, and WaterML 2 (OGC 10-126). */
final class WaterMl {
    private static final Pattern SIGNATURE = Pattern.compile("(?i)waterml|timeSeriesResponse|\"timeSeries\"");
    private static final Pattern CODES = Pattern.compile("\\.(\\d{8,15})\\.(\\d{5})\\.(\\w+)\\.(\\d{5})$");

    private WaterMl() {}

    static boolean recognises(SourceFile file) {
        return Element.isMarkup(file)
                && (file.head().stream()
                                .anyMatch(line -> SIGNATURE.matcher(line).find())
                        || file.text().contains("\"timeSeries\""));
    }

    static List<Channel> read(SourceFile file) {
        Element document = Element.read(file);
        List<Channel> channels = new ArrayList<>();
        for (Element series : document.find("timeSeries")) {
            series.children("values").forEach(values -> channels.add(first(file, series, values)));
        }
        List<Element> observations = document.find("OM_Observation");
        for (Element observation : observations.isEmpty() ? List.of(document) : observations) {
            observation
                    .find("MeasurementTimeseries")
                    .forEach(series -> channels.add(second(file, observation, series)));
        }
        return channels;
    }

    private static Channel first(SourceFile file, Element series, Element values) {
        Element variable = series.at("variable");
        String code = variable.text("variableCode");
        String statistic = variable.at("options").children("option").stream()
                .filter(option -> option.text("name").equals("Statistic"))
                .map(option -> option.text("optionCode"))
                .findFirst()
                .orElse("");
        Grid grid = new Grid();
        for (Element value : values.children("value")) {
            String time = value.text("dateTime");
            // CUAHSI's services give the offset apart from the local time.
            String offset = time.matches(".*T[\\d:.]+") ? value.text("timeOffset") : "";
            grid.addRow(
                    value.line,
                    List.of(
                            time + (offset.matches("\\d.*") ? "+" : "") + offset,
                            value.text(),
                            value.children("qualifiers").stream()
                                    .map(Element::text)
                                    .collect(Collectors.joining(" "))));
        }
        String name = variable.text("variableName");
        Channel channel = Table.series(
                file,
                grid,
                UsgsParameter.names(code, statistic, code, name, name.replaceFirst(",.*", ""), series.text("name")),
                Stream.concat(Stream.of(variable.text("noDataValue")), UsgsParameter.MARKERS.stream())
                        .toList());
        channel.label("station", series.text("sourceInfo", "siteCode"));
        channel.label("parameter", code);
        channel.label("statistic", statistic);
        channel.label("method", values.text("method", "methodID"));
        channel.unit = firstOf(
                variable.text("unit", "unitCode"),
                variable.text("unit", "unitAbbreviation"),
                variable.text("units", "unitsAbbreviation"),
                variable.text("units"));
        channel.stamping = UsgsParameter.stamping(code, statistic);
        return channel;
    }

    private static Channel second(SourceFile file, Element observation, Element series) {
        Element defaults = series.first("DefaultTVPMeasurementMetadata");
        String unit = unit(defaults);
        Grid grid = new Grid();
        List<Element> points = series.find("MeasurementTVP");
        for (int i = 0; i < points.size(); i++) {
            Element point = points.get(i);
            String value = point.text("value");
            String time = point.text("time").isEmpty() ? regularTime(file, series, i) : point.text("time");
            String own = firstOf(point.text("value", "uom"), unit(point.first("TVPMeasurementMetadata")));
            unit = firstOf(unit, own);
            if (!own.isEmpty() && !own.equals(unit)) {
                throw file.error(
                        point.line,
                        "the unit changes from " + Names.quote(unit) + " to " + Names.quote(own),
                        "Export the series in one unit");
            }
            if (!time.isEmpty() || !value.isEmpty()) {
                grid.addRow(
                        point.line,
                        List.of(time, value, firstOf(flags(point.first("TVPMeasurementMetadata")), flags(defaults))));
            }
        }
        Element property = observation.at("observedProperty");
        Matcher usgs = CODES.matcher(series.text("id"));
        boolean coded = usgs.find();
        String code = coded ? usgs.group(2) : tail(property.text("href"));
        String statistic = coded ? usgs.group(4) : "";
        Channel channel = Table.series(
                file,
                grid,
                UsgsParameter.names(code, statistic, property.text("title"), code.isEmpty() ? "value" : ""),
                UsgsParameter.MARKERS);
        Element feature = observation.at("featureOfInterest");
        channel.label(
                "station",
                coded
                        ? usgs.group(1)
                        : firstOf(
                                tail(feature.text("href")),
                                feature.first("identifier").text(),
                                feature.text("title")));
        channel.label("parameter", code);
        channel.label("statistic", statistic);
        channel.label(
                "method",
                coded
                        ? usgs.group(3)
                        : firstOf(observation.text("procedure", "title"), tail(observation.text("procedure", "href"))));
        channel.unit = unit;
        String interpolation =
                firstOf(defaults.text("interpolationType", "href"), defaults.text("interpolationType", "title"));
        channel.stamping = interpolation.matches("(?i).*prec(eding.*)?")
                ? Channel.Stamping.END
                : UsgsParameter.stamping(code, statistic);
        if (series.first("cumulative").text().equals("true")) {
            return channel.refusing(
                    file, "holds a running total, not a value for each step", "Export it as totals for each interval");
        }
        return channel;
    }

    /** The time of a point in a series that gives only its first time and its spacing; empty in any other. */
    private static String regularTime(SourceFile file, Element series, int index) {
        Element metadata = series.at("metadata");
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

    private static String unit(Element metadata) {
        return firstOf(metadata.text("uom", "code"), metadata.text("uom", "uom"), metadata.text("uom", "title"));
    }

    private static String flags(Element metadata) {
        return Stream.concat(metadata.children("qualifier").stream(), metadata.children("quality").stream())
                .map(flag -> firstOf(flag.text("Category", "value"), tail(flag.text("href")), flag.text("title")))
                .collect(Collectors.joining(" "))
                .strip();
    }

    /** The last part of a link, which names the thing that it points to. */
    private static String tail(String link) {
        return link.replaceFirst("(?s).*[/#=]", "");
    }

    private static String firstOf(String... texts) {
        return Stream.of(texts).filter(text -> !text.isEmpty()).findFirst().orElse("");
    }
}
