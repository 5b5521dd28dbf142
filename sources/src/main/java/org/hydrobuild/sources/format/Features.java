package org.hydrobuild.sources.format;

import java.util.List;
import java.util.stream.Collectors;
import org.hydrobuild.sources.fetch.Limits;
import org.hydrobuild.sources.fetch.SourceFile;
import org.hydrobuild.sources.table.PlainTable;
import org.hydrobuild.sources.table.RawTable;

/** GeoJSON whose features are readings, as an OGC API serves them: a row for each, and a column for each property. */
final class Features {
    private Features() {}

    static boolean recognises(SourceFile file) {
        return Markup.isJson(file) && file.text().contains("\"FeatureCollection\"");
    }

    static PlainTable table(SourceFile file) {
        Markup root = Markup.read(file).at("");
        List<Markup> features = root.children("features");
        if (features.isEmpty()) {
            throw file.lack("there are no features", "Ask for a period that the record covers");
        }
        file.continues = root.children("links").stream()
                .anyMatch(link -> link.text("rel").equals("next"));
        if (features.get(0).at("properties").childNames().count() < 2
                || features.get(0).text("geometry", "type").endsWith("Polygon")) {
            throw file.error(
                    "this GeoJSON holds shapes, and no readings",
                    "If it is a basin's, name it as the `outline` of a source that is a grid");
        }
        List<String> names = features.stream()
                .flatMap(feature -> feature.at("properties").childNames())
                .distinct()
                .limit(Limits.COLUMNS)
                .toList();
        RawTable raw = new RawTable(file);
        raw.addRow(0, names);
        for (Markup feature : features) {
            Markup properties = feature.at("properties");
            raw.addRow(
                    feature.line,
                    names.stream()
                            .map(name -> properties.children(name).stream()
                                    .map(Markup::text)
                                    .collect(Collectors.joining(" ")))
                            // JSON has only the decimal point, so 1.234 must not pass for thousands.
                            .map(text -> text.matches("-?\\d{1,3}\\.\\d{3}") ? text + "0" : text)
                            .toList());
        }
        return new PlainTable(raw, PlainTable.SHEET, List.of());
    }
}
