package org.hydrobuild.sources.statement;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.sources.text.ColumnNames;
import org.hydrobuild.sources.text.StatedUnit;
import org.jspecify.annotations.Nullable;

/** Finds units in names and in running text. */
public final class UnitWords {
    /** What a column or a key that gives a unit is called, in small letters with no accents. */
    static final String KEY =
            "(?:units?|uom|(?:mass)?einheit(?:en)?|(?:meet)?eenheid|enhe[td]|unites?|unidade?s?|unita|yksikko"
                    + "|jednos?tka|単位)(?:[ _]?(?:name|code|symbol|of[ _]measure(?:ment)?|d[ei][ _]m(?:edida|isura|esure)))?";

    private static final Pattern KEY_ALONE = Pattern.compile(KEY + ":?");
    private static final Pattern INTRODUCTION = Pattern.compile("(?i)(?<![\\p{L}\\d])(?:in|en|em|i) +|, +");
    private static final Pattern BRACKET_PARTS = Pattern.compile("(?i)^\\s*(?:in|en|em|i|units?:?) +|[,;] +");
    private static final int MOST_WORDS = 5;

    private UnitWords() {}

    public static boolean isKey(String name) {
        return KEY_ALONE.matcher(ColumnNames.folded(ColumnNames.bare(name))).matches();
    }

    /** Whether a text is a unit, of water or of anything else that is known. */
    public static boolean isUnit(String text) {
        return StatedUnit.parse(text) != null || StatedUnit.isForeign(text);
    }

    static Stream<String> inBrackets(String text) {
        return ColumnNames.bracketed(text)
                .flatMap(BRACKET_PARTS::splitAsStream)
                .map(String::strip)
                .filter(UnitWords::isUnit);
    }

    /** The units in brackets, or after a word such as "in". */
    static Stream<String> inText(String text) {
        Stream<String> introduced = INTRODUCTION
                .matcher(text)
                .results()
                .flatMap(word -> atStart(text.substring(word.end())).stream())
                // "In 10 cm" is the sensor's place, and a lone letter may be anything.
                .filter(unit -> !unit.matches("(?i)10+ ?c?m|in|o?[cfk]"));
        return Stream.concat(inBrackets(text), introduced);
    }

    /** The unit that a text starts with, in as many words as it takes. */
    static Optional<String> atStart(String text) {
        List<String> words =
                List.of(text.strip().split("[;|\\t]|,(?!\\d)| \\(", 2)[0].split(" +", -1));
        for (int count = Math.min(MOST_WORDS, words.size()); count > 0; count--) {
            String unit = String.join(" ", words.subList(0, count)).replaceFirst("[.:)\\]]+$", "");
            if (isUnit(unit)) {
                // What follows "m" may turn it into another unit, which is not known.
                boolean goesOn = count < words.size() && words.get(count).matches("(?i)/.*|per|\\S+-\\d|[x*].?\\d*");
                return goesOn ? Optional.empty() : Optional.of(unit);
            }
        }
        return Optional.empty();
    }

    /**
     * A unit in brackets, or as a word of the name: flow_cfs. Short words that may mean something else are passed over.
     */
    public static @Nullable String inName(String name, Kind kind) {
        String plain = ColumnNames.plain(name);
        for (String text : inBrackets(plain).toList()) {
            boolean known = kind != Kind.OTHER || !StatedUnit.isForeign(text);
            if (known && (text.length() > 1 || text.equals("m") || isTelling(text, kind))) {
                return text;
            }
        }
        if (plain.length() > 1 && !plain.equals("in") && isTelling(plain, kind)) {
            return plain;
        }
        List<String> words = List.of(plain.replace(',', ' ').split(" +"));
        for (int from = 1; from < words.size() && kind != Kind.OTHER; from++) {
            for (int to = Math.min(words.size(), from + 4); to > from; to--) {
                List<String> part = words.subList(from, to);
                // In flow_m3_s and rain_mm_day the second separator stands for a slash.
                for (String text : List.of(String.join(" ", part), String.join("/", part))) {
                    boolean brief = text.length() == 1 || text.equals("in") || text.equals("of");
                    // In temp_10m and temp_5_cm the length is the sensor's height.
                    boolean measured = words.get(from - 1).matches("\\d+");
                    if (text.matches("\\p{L}.*|\\u00b0.*|0\\.0*1.*|1/10.*")
                            && StatedUnit.parse(text) != null
                            && (!brief || to == words.size())
                            && (!(brief || measured || text.charAt(0) == '0') || isTelling(text, kind))) {
                        return text;
                    }
                }
            }
        }
        return ColumnNames.bracketed(plain)
                .filter(text -> text.contains("/"))
                .findFirst()
                .orElse(null);
    }

    static boolean suits(String text, Kind kind) {
        StatedUnit unit = StatedUnit.parse(text);
        return unit != null && unit.suits(kind);
    }

    private static boolean isTelling(String word, Kind kind) {
        return suits(word, kind) && !word.equals("of") && (kind != Kind.STAGE || !word.equals("in"));
    }
}
