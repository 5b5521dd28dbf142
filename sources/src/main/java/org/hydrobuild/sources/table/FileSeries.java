package org.hydrobuild.sources.table;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Source;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.sources.statement.Preamble;
import org.hydrobuild.sources.text.ColumnNames;
import org.hydrobuild.sources.text.Statement;
import org.hydrobuild.sources.time.Readings;
import org.jspecify.annotations.Nullable;

/** One series that a file offers, with what the file says about it. Its values are read only when asked for. */
public final class FileSeries {
    /** What a format says of its times. */
    public enum Stamping {
        UNSTATED,
        START,
        END,
        /** Totals, and rain in any unit, are stamped at the end of their interval; other values when they were read. */
        TOTALS_END
    }

    /** The number by which {@code column} can name it, or 0. */
    public int number;

    /** The chief name first; empty if the file gives none. */
    public final List<String> names;

    /** What the file itself calls it, if anything, even where the source's {@code header} names it otherwise. */
    public @Nullable String nameInFile;

    public Function<Query, Readings> reader;

    /** What tells it from other series of the same name. */
    public final Map<String, String> labels = new LinkedHashMap<>();

    /** Further labels that {@code where} may give, which are never shown. */
    public final Map<String, String> aliases = new HashMap<>();

    /** Whether its values are those of a grid over a {@link Query#footprint}. */
    public boolean isGrid;

    /** Whether {@code where} can also pick among its rows. */
    public boolean hasRows;

    /** Its cells that are not empty, as they are written, if it is a column of a table. */
    public Supplier<Stream<String>> cells = Stream::empty;

    /** False if it is there only to say what to take in its place. */
    public boolean offered = true;

    /** Whether it is the only series of a file that gives it no name of the user's choosing. */
    public boolean obvious;

    public @Nullable String unit;

    /** The lines around its table, and those that {@code skip} passed over. */
    public Preamble preamble = Preamble.NONE;

    public Preamble skipped = Preamble.NONE;

    /** What the file says in so many words of the zone of its times. */
    public @Nullable Statement zone;

    private @Nullable Statement stamp;

    /** The step that the file states. */
    public @Nullable Span step;

    public Stamping stamping = Stamping.UNSTATED;

    /** Flags by which the format says that there is no value, whatever number stands there. */
    public Set<String> voidFlags = Set.of();

    /** Flags by which the format warns against a value. */
    public Set<String> doubtfulFlags = Set.of();

    public FileSeries(int number, List<String> names, Function<Query, Readings> reader) {
        this.number = number;
        this.names = names.stream().filter(name -> !name.isBlank()).distinct().toList();
        this.reader = reader;
        nameInFile = this.names.isEmpty() ? null : name();
    }

    public String name() {
        return names.isEmpty() ? "column " + number : names.get(0);
    }

    /** Whether none of its labels contradicts those that are asked for. */
    public boolean fits(Map<String, String> where) {
        return where.entrySet().stream()
                .allMatch(label -> !hasLabel(label.getKey())
                        || valuesOf(label.getKey())
                                .anyMatch(own -> ColumnNames.isSameLabel(own, label.getValue())
                                        || (labelKey(label.getKey()).equals("qualifier")
                                                && parts(own).equals(parts(label.getValue())))));
    }

    /** A label's key may be given with or without "Id". */
    public boolean hasLabel(String key) {
        return valuesOf(key).findAny().isPresent();
    }

    private Stream<String> valuesOf(String key) {
        String wanted = labelKey(key);
        return Stream.concat(labels.entrySet().stream(), aliases.entrySet().stream())
                .filter(label -> labelKey(label.getKey()).equals(wanted))
                .map(Map.Entry::getValue);
    }

    private static String labelKey(String key) {
        String plain = ColumnNames.plain(key);
        return plain.length() > 2 && plain.endsWith("id")
                ? plain.substring(0, plain.length() - 2).strip()
                : plain;
    }

    private static Set<String> parts(String qualifiers) {
        return Set.copyOf(List.of(qualifiers.toLowerCase(Locale.ROOT).split("[\\s,]+")));
    }

    /** Notes that the file says in so many words what its times mark, which no declaration may contradict. */
    public void stateStamp(Statement statement) {
        stamp = statement;
        stamping = statement.value().equals(Source.Stamp.END.toString()) ? Stamping.END : Stamping.START;
    }

    public @Nullable Statement stamp() {
        return stamp;
    }

    /** Its names, and what the file calls it where the source's {@code header} takes their place. */
    public List<String> allNames() {
        return Stream.concat(names.stream(), Stream.ofNullable(nameInFile))
                .distinct()
                .toList();
    }

    /** The series among these that need no {@code column}, if they all go by one name. */
    public static List<FileSeries> obviousAmong(List<FileSeries> all) {
        List<FileSeries> obvious = all.stream().filter(series -> series.obvious).toList();
        return namesOf(obvious).size() == 1 ? obvious : List.of();
    }

    /** The chief names of some series, each once. */
    public static List<String> namesOf(List<FileSeries> all) {
        return all.stream()
                .filter(series -> series.offered)
                .map(FileSeries::name)
                .distinct()
                .toList();
    }

    public static List<FileSeries> find(String name, List<FileSeries> among) {
        return ColumnNames.find(name, among, one -> one.names.isEmpty() ? List.of(one.name()) : one.names);
    }

    public void label(String key, String value) {
        if (!value.isBlank()) {
            labels.put(key, value);
        }
    }
}
