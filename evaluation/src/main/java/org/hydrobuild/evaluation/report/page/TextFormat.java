package org.hydrobuild.evaluation.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tables and sentences as plain text for a log, and as Markdown. */
public final class TextFormat {
    private static final Pattern MARKUP = Pattern.compile("[\\\\`*_\\[\\]<>|~&$#@!]");
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\u2028\\u2029]+");

    private TextFormat() {}

    public static List<String> plain(Table table) {
        List<List<Cell>> rows = Stream.concat(Stream.of(table.headings()), table.rows().stream())
                .toList();
        int[] widths = IntStream.range(0, table.headings().size())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).text().length())
                        .max()
                        .orElseThrow())
                .toArray();
        List<String> lines = new ArrayList<>();
        for (List<Cell> row : rows) {
            lines.add(IntStream.range(0, widths.length)
                    .mapToObj(column -> padded(row.get(column), widths[column]))
                    .collect(Collectors.joining("  "))
                    .stripTrailing());
        }
        table.reasons().forEach(reason -> lines.add("n/a: " + reason));
        return lines;
    }

    private static String padded(Cell cell, int width) {
        String spaces = " ".repeat(width - cell.text().length());
        return cell.isNumber() ? spaces + cell.text() : cell.text() + spaces;
    }

    public static String markdown(Table table) {
        Function<List<Cell>, String> line =
                row -> row.stream().map(cell -> escaped(cell.text())).collect(Collectors.joining(" | ", "| ", " |"));
        List<String> lines = new ArrayList<>();
        lines.add(line.apply(table.headings()));
        lines.add(table.headings().stream()
                .map(heading -> heading.isNumber() ? "--:" : "---")
                .collect(Collectors.joining("|", "|", "|")));
        table.rows().stream().map(line).forEach(lines::add);
        table.reasons().forEach(reason -> lines.add("\nn/a: " + reason + "."));
        return String.join("\n", lines);
    }

    public static String escaped(String text) {
        return MARKUP.matcher(oneLine(text)).replaceAll("\\\\$0");
    }

    public static String oneLine(String text) {
        return CONTROL.matcher(text).replaceAll(" ");
    }
}
