package org.hydrobuild.cli.draft;

import static org.hydrobuild.sources.text.ColumnNames.folded;
import static org.hydrobuild.sources.text.KindWords.has;
import static org.hydrobuild.sources.text.KindWords.words;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.sources.text.KindWords;

/** What the name of a series tells of it. */
final class Vocabulary {
    private static final Pattern COMPUTED = Pattern.compile("q?sim|simul.*|mod|model.*|pred|predict.*|forecast.*|fcst");

    private static final Pattern BOOKKEEPING = Pattern.compile(
            "flags?|quality|qc|qcode|code|cd|status|type|id|index|record|count|completeness|date|time|unnamed|品質情報|均質番号");

    private static final int LONGEST_SLUG = 40;

    private Vocabulary() {}

    /** The kind that the first telling name suggests, or {@code OTHER}. */
    static Kind kind(List<String> names) {
        return names.stream()
                .flatMap(name -> KindWords.inName(name).stream())
                .findFirst()
                .orElse(Kind.OTHER);
    }

    /** Whether it is another model's output. */
    static boolean isComputed(String name) {
        return has(words(name), COMPUTED);
    }

    /** Whether its numbers describe the rows, and measure nothing. */
    static boolean isBookkeeping(String name) {
        List<String> words = words(unbracketed(name));
        // In "rain_mm_month" the month is part of a unit.
        return has(words.stream().skip(Math.max(0, words.size() - 1)).toList(), BOOKKEEPING)
                || String.join(" ", words).matches("(water )?year|month|day|doy|(flag|quality|qc) .*");
    }

    /** The name in small ASCII letters, digits and separators; empty if it has none of those. */
    static String slug(String name, String separator) {
        String words = folded(name)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", " ")
                .strip();
        return (words.length() <= LONGEST_SLUG
                        ? words
                        : words.substring(0, LONGEST_SLUG + 1).replaceAll(" \\w*$", ""))
                .replace(" ", separator);
    }

    static String unbracketed(String name) {
        return folded(name).replaceAll("[(\\[][^()\\[\\]]*[)\\]]", " ");
    }
}
