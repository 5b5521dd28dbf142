package org.hydrobuild.sources;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.hydrobuild.dsl.Basins;
import org.hydrobuild.dsl.HydroException;

/** Picks, from all that a source's files offer, the series that a variable means. */
final class ChannelChoice {
    /** A chosen series in one file. */
    record Part(Channel channel, Readings readings) {}

    /** The files have the column, but no series in it has the labels asked for. */
    static final class NoMatch extends HydroException {
        private static final long serialVersionUID = 1L;

        NoMatch(HydroException fault) {
            super(String.valueOf(fault.getMessage()));
        }
    }

    private final Query query;
    private final String wanted;
    private final int number;
    private final boolean alone;

    /** The values on offer for each label that {@code where} failed to match. */
    private final Map<String, Set<String>> offered = new LinkedHashMap<>();

    /** A variable that is {@code alone} in using its source needs no column if the file has one unnamed series. */
    ChannelChoice(Query query, String basin, boolean alone) {
        this.query = query;
        this.alone = alone;
        String column = Objects.requireNonNullElse(query.variable().column(), query.name());
        wanted = column.replace(Basins.ID, basin);
        // An id is a name, even if it looks like the number of a column.
        number = column.contains(Basins.ID) ? 0 : Names.number(wanted);
    }

    List<Part> from(Map<SourceFile, List<Channel>> files) {
        List<Part> parts = new ArrayList<>();
        List<SourceFile> lacking = new ArrayList<>();
        files.forEach((file, channels) -> {
            List<Channel> named = named(file, channels);
            if (named.isEmpty()) {
                lacking.add(file);
            }
            parts.addAll(labelled(file, named));
        });
        SourceFile first = files.keySet().iterator().next();
        if (lacking.size() == files.size()) {
            List<Channel> all = files.values().stream().flatMap(List::stream).toList();
            throw first.error(
                    0,
                    "there is no column " + Names.quote(wanted) + " of values; the file has "
                            + (all.isEmpty()
                                    ? "none"
                                    : Names.list(all.stream()
                                            .map(Channel::name)
                                            .distinct()
                                            .toList())),
                    "Set " + query.key("column") + " to a name or a number"
                            + (all.stream().allMatch(channel -> channel.names.isEmpty())
                                    ? ", or name the columns in " + first.key("header")
                                    : ""));
        }
        if (parts.isEmpty()) {
            throw offered.isEmpty()
                    ? first.lack(
                            Names.quote(wanted) + " has no values",
                            "Export the record again, or correct " + query.key("column"))
                    : new NoMatch(first.error(
                            0,
                            "nothing matches " + query.where() + "; "
                                    + offered.entrySet().stream()
                                            .map(label -> label.getKey() + " can be "
                                                    + String.join(
                                                            ", ",
                                                            label.getValue().stream()
                                                                    .limit(40)
                                                                    .toList()))
                                            .collect(Collectors.joining("; ")),
                            "Correct `where` on variable \"" + query.name() + "\" or on its source"));
        }
        if (!lacking.isEmpty()) {
            lacking.get(0)
                    .warn(
                            0,
                            "has no column " + Names.quote(wanted) + ", nor have " + (lacking.size() - 1)
                                    + " more of the source's " + files.size() + " files");
        }
        checkOneSeries(parts);
        return parts;
    }

    /** The series that go by the variable's column, whatever their labels. */
    List<Channel> named(SourceFile file, List<Channel> channels) {
        List<Channel> named = Names.find(wanted, channels, channel -> channel.names);
        List<Channel> numbered = channels.stream()
                .filter(channel -> number > 0 && channel.number == number)
                .toList();
        if (!named.isEmpty() && !numbered.isEmpty() && !named.equals(numbered)) {
            throw file.error(
                    0,
                    wanted + " is both the number of one column and the name of another",
                    "Rename the columns in " + file.key("header"));
        }
        if (named.isEmpty()
                && query.variable().column() == null
                && (alone || !query.variable().where().isEmpty())) {
            List<Channel> fitting = channels.stream().filter(this::hasLabels).toList();
            if (fitting.stream().map(Channel::name).distinct().count() == 1 && fitting.get(0).obvious) {
                return fitting;
            }
        }
        return named.isEmpty() ? numbered : named;
    }

    private boolean hasLabels(Channel channel) {
        return query.where().entrySet().stream().allMatch(label -> {
            String own = channel.labels.get(Names.plain(label.getKey()));
            return own == null || own.equalsIgnoreCase(label.getValue());
        });
    }

    private List<Part> labelled(SourceFile file, List<Channel> channels) {
        List<Part> parts = new ArrayList<>();
        for (Channel channel : channels) {
            Map<String, String> rest = new LinkedHashMap<>(query.where());
            rest.keySet().removeIf(key -> channel.labels.containsKey(Names.plain(key)));
            if (!hasLabels(channel) || (!rest.isEmpty() && !channel.hasRows)) {
                channel.labels.forEach((key, value) -> offer(key, Names.quote(value)));
                continue;
            }
            Readings readings = channel.reader.apply(new Query(query.name(), query.variable(), rest, query.step()));
            if (readings.values.length == 0) {
                readings.labels.forEach(this::offer);
                continue;
            }
            readings.labels.putAll(channel.labels);
            if (!parts.isEmpty()
                    && parts.get(0).channel().number != channel.number
                    && parts.get(0).readings().labels.equals(readings.labels)) {
                throw file.error(
                        0,
                        "columns " + parts.get(0).channel().number + " and " + channel.number + " both go by the name "
                                + Names.quote(wanted),
                        "Set " + query.key("column") + " to the number of one");
            }
            parts.add(new Part(channel, readings));
        }
        return parts;
    }

    private void offer(String label, String value) {
        offered.computeIfAbsent(label, key -> new LinkedHashSet<>()).add(value);
    }

    void checkOneSeries(List<Part> parts) {
        Set<String> keys = new LinkedHashSet<>(List.of("station"));
        parts.forEach(part -> keys.addAll(part.readings().labels.keySet()));
        for (String key : keys) {
            List<String> values = parts.stream()
                    .map(part -> part.readings().labels.get(key))
                    .filter(Objects::nonNull)
                    .distinct()
                    .toList();
            if (values.size() > 1) {
                throw parts.get(0)
                        .readings()
                        .file
                        .error(
                                0,
                                "several series go by the name " + Names.quote(wanted) + ": " + key + " is "
                                        + Names.list(values),
                                "Choose one with " + query.key("where") + ", as in {" + key + ": "
                                        + Names.quote(values.get(0)) + "}");
            }
        }
    }
}
