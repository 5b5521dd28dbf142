package org.hydrobuild.sources.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hydrobuild.sources.fetch.Limits;
import org.hydrobuild.sources.fetch.SourceFile;
import org.hydrobuild.sources.table.Column;
import org.hydrobuild.sources.table.FileSeries;
import org.hydrobuild.sources.table.RawTable;
import org.hydrobuild.sources.table.Splitter;
import org.hydrobuild.sources.table.Table;
import org.hydrobuild.sources.text.Numbers;

/** The two text files of the USGS's PRMS: the data file that drives it, and the statvar file that it writes. */
final class Prms {
    private static final Pattern DECLARATION = Pattern.compile("\\s*([A-Za-z]\\w*)\\s+(\\d{1,6})\\s*");
    private static final Pattern UNIT = Pattern.compile("(\\w+) ?= ?([^,]+)");
    private static final List<String> TIME = List.of("year", "month", "day", "hour", "minute", "second");

    private Prms() {}

    static boolean recognises(SourceFile file) {
        List<String> lines = file.head().stream()
                .filter(line -> !line.isBlank() && !line.startsWith("//"))
                .toList();
        int rule =
                (int) lines.stream().takeWhile(line -> !line.startsWith("####")).count();
        return isStatvar(lines)
                || (rule > 0
                        && rule < lines.size()
                        && DECLARATION.matcher(lines.get(rule - 1)).matches()
                        && lines.stream()
                                .skip(rule + 1L)
                                .limit(1)
                                .allMatch(line -> line.matches("\\s*\\d{4}(\\s+\\d+){5}\\s.*")));
    }

    private static boolean isStatvar(List<String> lines) {
        return lines.size() > 1
                && Numbers.ordinal(lines.get(0).strip()) > 0
                && DECLARATION.matcher(lines.get(1)).matches();
    }

    static List<FileSeries> read(SourceFile file) {
        RawTable raw = Splitter.split(file, Splitter.WHITESPACE);
        int[] rows = raw.contentRows();
        List<String> lines = IntStream.of(rows)
                .limit(Limits.COLUMNS)
                .mapToObj(row -> String.join(" ", raw.texts(row)))
                .toList();
        boolean statvar = isStatvar(lines);
        List<List<String>> names = new ArrayList<>(statvar ? List.of(List.of("step")) : List.of());
        TIME.forEach(part -> names.add(List.of(part)));
        int first = 0;
        for (; first < lines.size() && (first == 0 || !lines.get(first).matches("\\d+( \\d+){5} .*")); first++) {
            Matcher declared = DECLARATION.matcher(lines.get(first));
            // The first line is the count of variables, or a title.
            if (first > 0 && declared.matches()) {
                int number = Integer.parseInt(declared.group(2));
                for (int n = statvar ? number : 1; n <= number && names.size() <= Limits.COLUMNS; n++) {
                    String indexed = declared.group(1) + " " + n;
                    names.add(number == 1 ? List.of(declared.group(1), indexed) : List.of(indexed, declared.group(1)));
                }
            } else if (first > 0) {
                throw raw.error(
                        rows[first],
                        "this is neither a variable's name with a number nor a row of data",
                        "Correct the line, or " + file.key("format"));
            }
        }
        int[] data = Arrays.copyOfRange(rows, first, rows.length);
        raw.checkWidths(data, names.size(), names.size());
        List<Column> columns = IntStream.range(0, names.size())
                .mapToObj(i -> new Column(i, names.get(i), null))
                .toList();
        List<FileSeries> allSeries = new Table(raw, data, columns, TIME).allSeries();
        file.detect(statvar ? "statvar file" : "data file");
        // Data files from the USGS's tools state their units in a comment.
        file.head().stream()
                .filter(line -> line.matches("//\\s*Units?:.*"))
                .flatMap(line -> UNIT.matcher(line).results())
                .forEach(stated -> allSeries.stream()
                        .filter(series -> series.names.stream()
                                .anyMatch(name -> name.equals(stated.group(1))
                                        || (stated.group(1).startsWith("temp") && name.matches("tmax|tmin"))))
                        .forEach(series -> series.unit = stated.group(2).strip()));
        return allSeries.subList(statvar ? 1 : 0, allSeries.size());
    }
}
