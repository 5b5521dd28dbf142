package org.hydrobuild.sources.statement;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.sources.text.ColumnNames;
import org.hydrobuild.sources.text.KindWords;
import org.hydrobuild.sources.text.StatedUnit;
import org.hydrobuild.sources.text.Statement;

/**
 * The lines around a table, and what they say of it: in a legend of its columns, a key and its value, a small table of
 * their own, or a title.
 */
public final class Preamble {
    public static final Preamble NONE = new Preamble(List.of(), List.of());

    private static final String SEPARATOR = "[\\s:=;,|]";
    private static final Pattern UNIT_KEY = key(UnitWords.KEY);
    private static final Pattern ZONE_KEY = key(ZoneWords.KEY);
    private static final Pattern QUANTITY_KEY =
            key("(?:param(?:eter|etre|etro)(?:[ _]?(?:type )?nam[en])?|variable|grootheid|messgrosse)");
    private static final Pattern MISSING =
            Pattern.compile("(?i)(?:missing(?:[ _](?:values?|data))?|no ?data(?:[ _]value)?)"
                    + "(?: are indicated by| is)?" + SEPARATOR + "+(-?[\\d.]+)");

    /** A line of a legend, perhaps after the positions of its column: the name, and what it stands for. */
    private static final Pattern ENTRY =
            Pattern.compile("(?:\\d+ ?- ?\\d+ +)?(.+?)(?: *[=:;,|\\t]| - | {2})[-\\s:]*(.*\\p{L}.*)");

    /** Lengths that describe the gauge's place, and not its values. */
    private static final Pattern OF_SITE = Pattern.compile(
            "(?i)\\b(?:elev|alt[ei]tud|alt\\b|hohe|hojd|hoogte|[ck]oordina|area|"
                    + "zero\\b|nullpunkt|pegelnull|distance|accuracy|resolution|precision|threshold|sensor|station height)");

    private static final Pattern OF_VALUES =
            Pattern.compile("(?i)\\b(?:values|data|\\w*werte|waarden|valeurs|valor[ei]s?)\\b");
    private static final int LONGEST_TITLE = 8;

    /**
     * One line.
     *
     * @param text its cells with the delimiter between them, and without the sign of a comment
     * @param nearHeader whether it is one of the two just above the table
     */
    public record Line(int number, List<String> cells, String text, boolean nearHeader) {
        Statement says(String value) {
            return new Statement(value, text, number);
        }
    }

    /** A key's value, and the words that say what the key is about. */
    private record Pair(String subject, String key, String value, Line line) {}

    private final List<Line> lines;

    /** What the legend says of each column that it names, by the column's bare name. */
    private final Map<String, Pair> legend = new HashMap<>();

    private final List<Pair> units;

    /** @param names those of all the table's columns */
    public Preamble(List<Line> lines, List<String> names) {
        this.lines = lines;
        Set<String> bare = lines.isEmpty()
                ? Set.of()
                : names.stream().map(ColumnNames::bare).collect(Collectors.toSet());
        for (Line line : lines) {
            Matcher entry = ENTRY.matcher(line.text().replace("&#176;", "°"));
            if (entry.matches() && bare.contains(ColumnNames.plain(entry.group(1)))) {
                legend.putIfAbsent(
                        ColumnNames.plain(entry.group(1)), new Pair("", entry.group(1), entry.group(2), line));
            }
        }
        units = pairs(UNIT_KEY);
    }

    private static Pattern key(String words) {
        return Pattern.compile("(?i)(?<![a-z])(" + words + ")(?![a-z_])");
    }

    /** The values of a key: what follows it in its line, and what stands under it in a small table. */
    private List<Pair> pairs(Pattern keys) {
        List<Pair> pairs = new ArrayList<>();
        for (int at = 0; at < lines.size(); at++) {
            Line line = lines.get(at);
            String text = ColumnNames.folded(line.text());
            for (Matcher key = keys.matcher(text); key.find(); ) {
                String subject = text.substring(0, key.start());
                String rest = text.substring(key.end());
                if (rest.matches(" *[:=;,|\\t].*") || (rest.startsWith(" ") && subject.matches("(\\w+\\W)?"))) {
                    String value = rest.replaceFirst("^" + SEPARATOR + "+", "").split("[;|\\t]|,(?!\\d)", 2)[0];
                    pairs.add(new Pair(subject.replaceFirst(".*[;|\\t,](?=.)", ""), key.group(1), value.strip(), line));
                }
            }
            for (int column = 0; column < line.cells().size(); column++) {
                String cell = ColumnNames.folded(line.cells().get(column));
                if (keys.matcher(cell).matches()) {
                    pairs.addAll(below(at, column, cell));
                }
            }
        }
        return pairs;
    }

    private List<Pair> below(int header, int column, String key) {
        List<Pair> pairs = new ArrayList<>();
        for (int at = header + 1; at < lines.size(); at++) {
            Line line = lines.get(at);
            if (line.number() != lines.get(at - 1).number() + 1 || line.cells().size() <= column) {
                break;
            }
            pairs.add(
                    new Pair(String.join("\t", line.cells()), key, line.cells().get(column), line));
        }
        return pairs;
    }

    private Optional<Pair> entry(List<String> names) {
        return names.stream()
                .filter(name -> !legend.isEmpty())
                .map(name -> legend.get(ColumnNames.bare(name)))
                .filter(Objects::nonNull)
                .findFirst();
    }

    /** What the legend says that a column holds. */
    public Optional<String> legendOf(List<String> names) {
        return entry(names).map(Pair::value);
    }

    /** What the file as a whole is said to measure, if that is one thing. */
    public Optional<String> quantity() {
        List<String> named = pairs(QUANTITY_KEY).stream()
                .map(Pair::value)
                .filter(value -> KindWords.inWords(value).isPresent())
                .distinct()
                .toList();
        return named.size() == 1 ? Optional.of(named.get(0)) : Optional.empty();
    }

    /** The unit that is given for one column, by its names or by its number from 1. */
    public Optional<Statement> unitOf(List<String> names, int number, Kind kind) {
        Optional<Statement> inLegend = entry(names).flatMap(entry -> {
            Stream<String> cells =
                    Stream.of(entry.value().split("[;|\\t]|,(?!\\d)| {2,}", -1)).map(String::strip);
            List<String> found = Stream.concat(cells.filter(UnitWords::isUnit), UnitWords.inText(entry.value()))
                    .toList();
            // A length beside a temperature or a flow is the height of the sensor.
            return Stream.concat(
                            found.stream().filter(unit -> UnitWords.suits(unit, kind)),
                            found.stream().filter(unit -> kind == Kind.OTHER || !UnitWords.suits(unit, Kind.STAGE)))
                    .findFirst()
                    .map(entry.line()::says);
        });
        return inLegend.or(() -> units.stream()
                        .filter(pair -> UnitWords.isUnit(pair.value()))
                        .filter(pair -> Stream.of(pair.subject().split("\t", -1))
                                .anyMatch(cell ->
                                        !ColumnNames.find(cell, names, List::of).isEmpty()))
                        .findFirst()
                        .map(pair -> pair.line().says(pair.value())))
                .or(() -> lines.stream()
                        .filter(line -> isRowOfUnits(line)
                                && number > 1
                                && number <= line.cells().size())
                        .findFirst()
                        .map(line -> line.says(line.cells().get(number - 1)))
                        .filter(unit -> UnitWords.isUnit(unit.value())));
    }

    /** A key, and then a unit over each column. */
    private static boolean isRowOfUnits(Line line) {
        return line.cells().stream().filter(UnitWords::isUnit).count() > 1
                && UnitWords.isKey(line.cells().get(0));
    }

    /** A unit that is given for the file as a whole, and may be meant for any series of this kind. */
    public Optional<Statement> unitOf(Kind kind) {
        Stream<Pair> keyed = units.stream()
                .filter(pair -> !isRowOfUnits(pair.line()))
                .flatMap(pair -> UnitWords.atStart(pair.value())
                        .or(() -> UnitWords.inText(pair.value()).findFirst())
                        .map(unit -> new Pair(pair.subject(), pair.key(), unit, pair.line()))
                        .stream());
        return theOne(keyed, kind).or(() -> theOne(lines.stream().flatMap(this::inTitle), kind));
    }

    private Stream<Pair> inTitle(Line line) {
        String text = line.text();
        if (text.matches("\\S+ *=.*|.*[)\\]]" + SEPARATOR + "*[:=;,\\t]\\s*-?\\d.*") || isInLegend(line)) {
            return Stream.empty();
        }
        boolean title = KindWords.words(text).size() <= LONGEST_TITLE
                && (line.nearHeader()
                        || OF_VALUES.matcher(text).find()
                        || KindWords.inWords(text).isPresent());
        Stream<String> found =
                title ? UnitWords.inText(text) : line.nearHeader() ? UnitWords.inBrackets(text) : Stream.empty();
        // In "Rain (mm) and level (m)" each unit is that of the words before it.
        return found.map(unit -> new Pair(
                text.substring(0, Math.max(0, text.lastIndexOf(unit))).replaceFirst(".*[)\\]]", ""), "", unit, line));
    }

    /** The unit among these that suits a kind, unless several do that differ. Those that name the kind come first. */
    private static Optional<Statement> theOne(Stream<Pair> pairs, Kind kind) {
        List<Pair> suited = pairs.filter(pair -> UnitWords.suits(pair.value(), kind)
                        && !OF_SITE.matcher(ColumnNames.folded(pair.subject())).find())
                .toList();
        for (Optional<Kind> subject : List.of(Optional.of(kind), Optional.<Kind>empty())) {
            List<Pair> found = suited.stream()
                    .filter(pair -> KindWords.inWords(pair.subject())
                            .filter(told -> told != Kind.OTHER)
                            .equals(subject))
                    .toList();
            if (found.stream()
                            .map(pair -> StatedUnit.parse(pair.value()))
                            .distinct()
                            .count()
                    == 1) {
                return Optional.of(found.get(0).line().says(found.get(0).value()));
            }
        }
        return Optional.empty();
    }

    /**
     * The zone of the times. An offset goes before a region, since a file that gives both keeps the offset all year.
     *
     * @param timeNames those of the time columns, which the legend may explain
     */
    public Optional<Statement> zone(List<String> timeNames) {
        Stream<Statement> keyed = pairs(ZONE_KEY).stream()
                .sorted(Comparator.comparing(pair -> !isOffset(pair.key())))
                .flatMap(pair ->
                        ZoneWords.ofKey(ColumnNames.plain(pair.key()), pair.value()).map(pair.line()::says).stream());
        Stream<Statement> explained = timeNames.stream()
                .flatMap(name -> entry(List.of(name)).stream())
                .flatMap(entry -> ZoneWords.mentioned(entry.value(), false).map(entry.line()::says).stream());
        Stream<Statement> told =
                lines.stream().flatMap(line -> ZoneWords.inSentence(line.text()).map(line::says).stream());
        return Stream.concat(keyed, Stream.concat(explained, told)).findFirst();
    }

    private static boolean isOffset(String key) {
        return ColumnNames.plain(key).contains("offset");
    }

    /** What is given as the zone, for when that could not be made out. */
    public Optional<String> unknownZone() {
        return pairs(ZONE_KEY).stream().findFirst().map(Pair::value);
    }

    /** What a time marks, by the legend of one column. */
    public Optional<Statement> stampOf(List<String> names) {
        return entry(names)
                .flatMap(entry -> StampWords.inLegend(entry.value())
                        .map(edge -> entry.line().says(edge.toString())));
    }

    /** What a time marks, by a line about all times. */
    public Optional<Statement> stamp() {
        return lines.stream()
                .filter(line -> !isInLegend(line))
                .flatMap(line -> StampWords.inSentence(line.text()).map(edge -> line.says(edge.toString())).stream())
                .findFirst();
    }

    private boolean isInLegend(Line line) {
        return legend.values().stream().anyMatch(entry -> entry.line().equals(line));
    }

    /** The numbers that it says mark a missing value. */
    public List<String> markers() {
        return lines.stream()
                .map(line -> MISSING.matcher(line.text()))
                .filter(Matcher::matches)
                .map(found -> found.group(1))
                .toList();
    }
}
