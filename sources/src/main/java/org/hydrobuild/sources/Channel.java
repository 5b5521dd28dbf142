package org.hydrobuild.sources;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Span;
import org.jspecify.annotations.Nullable;

/** One series that a file offers, with what the file says about it. Its values are read only when asked for. */
final class Channel {
    /** What a format says of its times. */
    enum Stamping {
        UNSTATED,
        START,
        END,
        /** Totals, and rain in any unit, are stamped at the end of their interval; other values when they were read. */
        TOTALS_END
    }

    /** The number by which {@code column} can name it, or 0. */
    int number;

    /** The chief name first; empty if the file gives none. */
    final List<String> names;

    /** What the file itself calls it, if anything, even where the source's {@code header} names it otherwise. */
@Nullable String nameInFile;

Function<Query, Readings> reader;

    /** What tells it from other series of the same name. */
    final Map<String, String> labels = new LinkedHashMap<>();

    /** Whether {@code where} can also pick among its rows. */
    boolean hasRows;

    /** Its cells as they are written, if it is a column of a table. */
    Supplier<Stream<String>> cells = Stream::empty;

    /** Whether it is the only series of a file that gives it no name of the user's choosing. */
    boolean obvious;

    @Nullable
    String unit;

    /** A unit stated for the file as a whole, which may be meant for another column. */
    @Nullable
    String likelyUnit;

    /** The step that the file states. */
    @Nullable
    Span step;

    Stamping stamping = Stamping.UNSTATED;

    /** Flags by which the format says that there is no value, whatever number stands there. */
    Set<String> voidFlags = Set.of();

    /** Flags by which the format warns against a value. */
    Set<String> doubtfulFlags = Set.of();

    Channel(int number, List<String> names, Function<Query, Readings> reader) {
        this.number = number;
        this.names = names.stream().filter(name -> !name.isBlank()).distinct().toList();
        this.reader = reader;
nameInFile = this.names.isEmpty() ? null : name();
    }

    String name() {
        return names.isEmpty() ? "column " + number : names.get(0);
    }

    /** The chief names of some series, each once. */
static List<String> namesOf(List<Channel> all) {
return all.stream().map(Channel::name).distinct().toList();
}

static List<Channel> find(String name, List<Channel> among) {
return Names.find(name, among, one -> one.names);
}

    void label(String key, String value) {
        if (!value.isBlank()) {
            labels.put(key, value);
        }
    }
}
