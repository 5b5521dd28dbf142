package org.hydrobuild.sources.table;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hydrobuild.sources.fetch.SourceFile;
import org.hydrobuild.sources.text.ColumnNames;
import org.hydrobuild.sources.text.Numbers;
import org.hydrobuild.sources.text.Quote;
import org.jspecify.annotations.Nullable;

/**
 * One column of a table.
 *
 * @param index its position, from 0
 * @param names what it is called, the chief name first; empty if the file does not say
 * @param unit what a row of units says of it
 */
public record Column(
        int index, List<String> names, @Nullable String unit) {
    public static List<Column> named(List<String> names) {
        return IntStream.range(0, names.size())
                .mapToObj(i -> new Column(i, List.of(names.get(i)), null))
                .toList();
    }

    public String name() {
        return names.isEmpty() ? "column " + (index + 1) : names.get(0);
    }

    public String bareName() {
        return ColumnNames.bare(name());
    }

    boolean isCalled(Pattern words) {
        return names.stream()
                .anyMatch(name -> words.matcher(ColumnNames.bare(name)).matches());
    }

    /** The column with a name or a number from 1, if there is just one. */
    public static @Nullable Column find(List<Column> columns, String wanted) {
        List<Column> found = ColumnNames.find(
                wanted, columns, column -> column.names.isEmpty() ? List.of(column.name()) : column.names);
        int number = Numbers.ordinal(wanted);
        return found.size() == 1
                ? found.get(0)
                : found.isEmpty() && number > 0 && number <= columns.size() ? columns.get(number - 1) : null;
    }

    /** As {@link #find}, for a column that the definition names under a key. */
    static Column require(SourceFile file, List<Column> columns, String wanted, String key) {
        Column column = find(columns, wanted);
        if (column == null) {
            throw file.error(
                    "there is no one column " + Quote.of(wanted) + " among " + list(columns), "Correct " + key);
        }
        return column;
    }

    static String list(List<Column> columns) {
        return Quote.list(columns.stream().map(Column::name).toList());
    }
}
