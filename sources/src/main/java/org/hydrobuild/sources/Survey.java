package org.hydrobuild.sources;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.hydrobuild.dsl.Basins;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.Source;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Unit;
import org.hydrobuild.dsl.Variable;

/** Finds every series that a source offers, for someone who has no definition yet. */
public final class Survey {
    /** The readers ask for a model's step, and one this fine lets the rows show their own. */
    private static final Span FINEST = Span.minutes(1);

    /** A table in long form with more series than this is not split. */
    private static final int MOST_SERIES = 200;

    /** Nor is one that would give more than this over all its columns. */
    private static final int MOST_IN_ALL = 5_000;

    private static final Pattern NUMERAL = Pattern.compile("^\\P{L}*\\d");

    private final OpenSource open;
    private final String sourceName;
    private final Source source;
    private final List<Channel> channels;

    private Survey(OpenSource open, String sourceName, Source source) {
        this.open = open;
        this.sourceName = sourceName;
        this.source = source;
        channels = open.files().values().stream().flatMap(List::stream).toList();
    }

    /**
     * The series of numbers, in the order of the file. One that cannot be read is offered with its fault.
     *
     * @throws HydroException if the files cannot be opened
     */
    public static List<OfferedSeries> of(Locations locations, String name, Source source) {
        OpenSource open = OpenSource.of(
                name, source, new HashSet<>(), receiver -> SourceFiles.read(locations, name, source, receiver));
        return new Survey(open, name, source).series();
    }

    private List<OfferedSeries> series() {
        Set<Map.Entry<String, Map<String, String>>> seen = new HashSet<>();
        List<OfferedSeries> offered = new ArrayList<>();
        for (Channel channel : channels) {
            Map<String, String> labels = tellingLabels(channel);
            if (seen.add(Map.entry(column(channel), labels)) && !isText(channel) && !isRuledOut(channel)) {
                OfferedSeries whole = read(channel, labels);
                if (whole.isReadable()) {
                    offered.add(whole);
                } else if (hasRows(channel, Map.of())) {
                    offered.addAll(split(channel, whole));
                }
            }
        }
        return offered;
    }

    /** Whether nearly all its cells are words. An "ice" here and there, or "3 mm", is a fault to report instead. */
    private static boolean isText(Channel channel) {
        List<String> cells = channel.cells
                .get()
                .filter(cell -> !cell.isEmpty())
                .limit(10_000)
                .filter(cell -> !Numbers.isMarker(cell))
                .toList();
        return 4 * cells.stream().filter(NUMERAL.asPredicate()).count() < cells.size();
    }

    private boolean isRuledOut(Channel channel) {
        return source.where().entrySet().stream()
                .anyMatch(label -> !channel.labels
                        .getOrDefault(Names.plain(label.getKey()), label.getValue())
                        .equalsIgnoreCase(label.getValue()));
    }

    /** Its name, which survives a change in the order of the columns, unless that would not find it alone. */
    private String column(Channel channel) {
        String name = channel.name();
        boolean doubtful = channel.names.isEmpty()
                || name.contains(Basins.ID)
                || name.matches("-?\\d+")
                || open.files().values().stream()
                        .anyMatch(file ->
                                Names.find(name, file, other -> other.names).size() > 1);
        return doubtful && channel.number > 0 ? Integer.toString(channel.number) : name;
    }

    /** As few of its labels as tell it from the other series of its name. */
    private Map<String, String> tellingLabels(Channel channel) {
        List<Channel> namesakes = new ArrayList<>(channels);
        namesakes.removeIf(other -> !other.names.contains(channel.name()) || isRuledOut(other));
        Map<String, String> telling = new LinkedHashMap<>();
        channel.labels.forEach((key, value) -> {
            if (namesakes.removeIf(other -> !value.equals(other.labels.getOrDefault(key, value)))) {
                telling.put(key, value);
            }
        });
        return telling;
    }

    /** The series of a column in long form: one for each station and parameter that its rows name. */
    private List<OfferedSeries> split(Channel channel, OfferedSeries whole) {
        List<Map<String, String>> groups = List.of(Map.of());
        List<Channel> columns = open.files().values().iterator().next();
        int most = Math.min(MOST_SERIES, MOST_IN_ALL / Math.max(1, columns.size()));
        for (Channel label : columns) {
            if (Table.IDENTITY.matcher(Names.bare(label.name())).matches()) {
                List<String> values = label.cells
                        .get()
                        .filter(cell -> !cell.isEmpty())
                        .distinct()
                        .limit(MOST_SERIES + 1)
                        .toList();
                if (values.size() > 1 && groups.size() * values.size() <= most) {
                    if (label.equals(channel)) {
                        return List.of();
                    }
                    if (Names.find(label.name(), List.copyOf(source.where().keySet()), List::of)
                            .isEmpty()) {
                        groups = crossed(groups, label.name(), values);
                    }
                }
            }
        }
        List<OfferedSeries> parts = groups.stream()
                .map(where -> read(channel, where))
                .filter(part -> part.isReadable() || hasRows(channel, part.where()))
                .toList();
        return parts.stream().anyMatch(OfferedSeries::isReadable) ? parts : List.of(whole);
    }

    private boolean hasRows(Channel channel, Map<String, String> where) {
        try {
            return channel.reader.apply(query(channel, where)).values.length > 0;
        } catch (HydroException faultInItsRows) {
            return true;
        }
    }

    private static List<Map<String, String>> crossed(
            List<Map<String, String>> groups, String label, List<String> values) {
        List<Map<String, String>> crossed = new ArrayList<>();
        for (Map<String, String> group : groups) {
            for (String value : values) {
                Map<String, String> where = new LinkedHashMap<>(group);
                where.put(label, value);
                crossed.add(where);
            }
        }
        return crossed;
    }

    private Query query(Channel channel, Map<String, String> where) {
        Map<String, String> all = new LinkedHashMap<>(source.where());
        all.putAll(where);
        // As precipitation, the one kind for which a word is a value: T, for a trace.
        Variable variable = new Variable(
                Kind.PRECIPITATION,
                sourceName,
                column(channel),
                Unit.Length.MM,
                null,
                null,
                where,
                null,
                List.of(),
                null,
                null,
                null,
                null,
                null,
                null,
                Map.of(),
                null);
        return new Query(channel.name(), variable, all, Objects.requireNonNullElse(source.step(), FINEST));
    }

    private OfferedSeries read(Channel channel, Map<String, String> where) {
        Query query = query(channel, where);
        try {
            List<Readings> parts = new ChannelChoice(query, "", false)
                    .from(open.files()).stream()
                            .map(ChannelChoice.Part::readings)
                            .toList();
            Timeline timeline = new Timeline(parts, ModelClock.of(null, parts), query);
            Readings first = parts.get(0);
            Span stated = source.step() != null ? source.step() : first.covers != null ? first.covers : channel.step;
            Span step = new Intervals(timeline.seconds, stated, Set.of(), FINEST, false, first.stamps.datesOnly).step;
            // An observer who reads a gauge once a day does not come at the same minute.
            boolean daily = stated == null && Math.abs(step.meanMinutes() - 1440) <= 240;
            return new OfferedSeries(channel, column(channel), where, first, timeline, daily ? Span.days(1) : step);
        } catch (HydroException fault) {
            return new OfferedSeries(channel, column(channel), where, fault);
        }
    }
}
