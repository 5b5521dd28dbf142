package org.hydrobuild.sources.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.sources.text.ColumnNames;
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

    /** Whether {@code where} can also pick among its rows. */
    public boolean hasRows;

    /** Its cells that are not empty, as they are written, if it is a column of a table. */
    public Supplier<Stream<String>> cells = Stream::empty;

    /** Whether it is the only series of a file that gives it no name of the user's choosing. */
    public boolean obvious;

    public @Nullable String unit;

    /** A unit stated for the file as a whole, which may be meant for another column. */
    public @Nullable String likelyUnit;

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
        return where.entrySet().stream().allMatch(label -> {
            String own = labels.get(ColumnNames.plain(label.getKey()));
            return own == null || own.equalsIgnoreCase(label.getValue());
        });
    }

    /** The chief names of some series, each once. */
    public static List<String> namesOf(List<FileSeries> all) {
        return all.stream().map(FileSeries::name).distinct().toList();
    }

    public static List<FileSeries> find(String name, List<FileSeries> among) {
        return ColumnNames.find(name, among, one -> one.names);
    }

    public void label(String key, String value) {
        if (!value.isBlank()) {
            labels.put(key, value);
        }
    }
}
