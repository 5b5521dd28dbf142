package org.hydrobuild.sources.basin;

import java.util.List;
import java.util.Objects;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Unit;
import org.hydrobuild.dsl.Variable;
import org.hydrobuild.sources.basin.SeriesChoice.Part;
import org.hydrobuild.sources.table.FileSeries;
import org.hydrobuild.sources.table.Query;
import org.hydrobuild.sources.text.ColumnNames;
import org.hydrobuild.sources.text.Quote;
import org.hydrobuild.sources.text.StatedUnit;
import org.jspecify.annotations.Nullable;

/** Holds the unit that a file states for a series against the one that the definition declares. */
public final class UnitCheck {

    private UnitCheck() {}

    /** The unit that the file states for a series of this kind, as it is spelt there. */
    public static @Nullable String stated(Part part, Kind kind) {
        FileSeries series = part.series();
        String inRows = part.readings().unit;
        String text = inRows != null && !inRows.isBlank() ? inRows : series.unit;
        if (text == null || text.isBlank() || text.matches("[-\\[\\]()]+")) {
            text = inName(series.name(), kind);
        }
        StatedUnit likely = series.likelyUnit == null ? null : StatedUnit.parse(series.likelyUnit);
        if (text == null && likely != null && likely.suits(kind)) {
            text = series.likelyUnit;
        }
        return text;
    }

    /** Returns what the file states, if it states anything. */
    public static @Nullable String check(Query query, Part part, Span rowStep) {
        Variable variable = query.variable();
        String text = stated(part, variable.kind());
        String name = Quote.of(part.series().name());
        Unit declaredUnit = query.fileUnit();
        StatedUnit declared = StatedUnit.parse(declaredUnit.toString());
        if (text == null || declared == null) {
            return text;
        }
        StatedUnit stated = StatedUnit.parse(text);
        if (stated == null) {
            part.file()
                    .warn("the unit " + Quote.of(text) + " of " + name + " is not known, so " + declaredUnit
                            + " is taken on trust");
            return text;
        }
        double seconds = rowStep.meanMinutes() * 60;
        double factor = Objects.requireNonNullElse(variable.factor(), 1.0);
        boolean sameKind = stated.dimension() == declared.dimension() || variable.kind() != Kind.STAGE;
        // With a factor the user corrects either the unit or the gauge itself.
        if (!sameKind || !(stated.agrees(declared.times(factor), seconds) || stated.agrees(declared, seconds))) {
            String cure = Unit.known().stream()
                    .filter(variable.kind()::allows)
                    .filter(unit -> stated.agrees(Objects.requireNonNull(StatedUnit.parse(unit.toString())), seconds))
                    .findFirst()
                    .map(unit -> "Set " + query.key("sourceUnit") + " to " + unit + " to have it converted")
                    .orElse("Check " + query.key("column") + " and `kind`, or give the `factor` that converts it");
            String gives = "the file gives " + name + " in " + Quote.of(text);
            throw part.file().error(gives + ", but variable \"" + query.name() + "\" declares " + declaredUnit, cure);
        }
        return text;
    }

    /** A factor may convert a unit or correct a gauge, so {@link #check} alone would let files differ by it. */
    static void checkOneFactor(Query query, List<Part> parts, Span rowStep) {
        StatedUnit first = null;
        String firstPlace = "";
        for (Part part : query.variable().factor() == null ? List.<Part>of() : parts) {

            String text = stated(part, query.variable().kind());
            StatedUnit unit = text == null ? null : StatedUnit.parse(text);
            if (text == null || unit == null) {
                continue;
            }
            if (first == null) {
                first = unit;
                firstPlace = part.file().label + " in " + Quote.of(text);
            } else if (!unit.agrees(first, rowStep.meanMinutes() * 60)) {
                String cause = "the file gives " + Quote.of(part.series().name()) + " in " + Quote.of(text) + ", but "
                        + firstPlace + ", and " + query.key("factor") + " would apply to both";
                throw part.file().error(cause, "Give each kind of file a source, and join them with `fill`");
            }
        }
    }

    /**
     * A unit in brackets, or as a word of the name: flow_cfs. Short words that may mean something else are passed over.
     */
    private static @Nullable String inName(String name, Kind kind) {
        String plain = ColumnNames.plain(name);
        List<String> bracketed = ColumnNames.bracketed(plain).toList();
        for (String text : bracketed) {
            if (StatedUnit.parse(text) != null && (text.length() > 1 || text.equals("m") || isTelling(text, kind))) {
                return text;
            }
        }
        List<String> words = List.of(plain.replace(',', ' ').split(" +"));
        for (int from = 1; from < words.size() && kind != Kind.OTHER; from++) {
            for (int to = Math.min(words.size(), from + 4); to > from; to--) {
                List<String> part = words.subList(from, to);
                // In flow_m3_s and rain_mm_day the second separator stands for a slash.
                for (String text : List.of(String.join(" ", part), String.join("/", part))) {
                    boolean brief = text.length() == 1 || text.equals("in") || text.equals("of");
                    // In temp_10m and temp_5_cm the length is the sensor's height.
                    boolean measured = words.get(from - 1).matches("\\d+");
                    if (text.matches("\\p{L}.*|\\u00b0.*")
                            && StatedUnit.parse(text) != null
                            && (!brief || to == words.size())
                            && (!(brief || measured) || isTelling(text, kind))) {
                        return text;
                    }
                }
            }
        }
        return bracketed.stream().filter(text -> text.contains("/")).findFirst().orElse(null);
    }

    private static boolean isTelling(String word, Kind kind) {
        StatedUnit unit = StatedUnit.parse(word);
        return unit != null && unit.suits(kind) && !word.equals("of") && (kind != Kind.STAGE || !word.equals("in"));
    }
}
