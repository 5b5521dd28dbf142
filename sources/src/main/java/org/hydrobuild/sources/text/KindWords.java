package org.hydrobuild.sources.text;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Kind;

/** The kind of variable that a name, a title or a legend tells of. */
public final class KindWords {
    /** In the order in which they are tried, so that "rain_level" is rain. */
    private static final List<Map.Entry<Kind, Pattern>> WORDS = List.of(
            word(Kind.EVAPORATION, "evap.*|peti?|eto|etp|verdunstung|.*verdamping|.*蒸発.*"),
            word(
                    Kind.PRECIPITATION,
                    "rain|rainfall|precip.*|prcp|prec|ppt|niederschlag.*|regen|pluie|lluvia|chuva|pioggia|neerslag"
                            + "|nedbor|nederbord.*|.*(降水|雨量).*"),
            word(Kind.TEMPERATURE, "temp|(air|luft)?temperatu.*|airtemp|t(as|mp)?(max|min)|tmean|tavg|tair|tas|.*気温.*"),
            word(
                    Kind.DISCHARGE,
                    "(stream|in|out)?flow|discharge|runoff|q(obs|sim|mm|ls)|abfluss|durchfluss|debit|debiet|caudal|vazao"
                            + "|portata|afvoer|(vann|vatten)foring|.*流量.*"),
            word(
                    Kind.STAGE,
                    "stage|(water)?level|height|wasserstand|pegel|hauteur|niveau|nivel|cota|livello|waterhoogte"
                            + "|(water|vann|vatten)stand|.*水位.*"));

    /** These mean other things too, so they count only at the start of a name. */
    private static final List<Map.Entry<Kind, Pattern>> ABBREVIATIONS = List.of(
            word(Kind.EVAPORATION, "e|et|pe"),
            word(Kind.PRECIPITATION, "p|pr|rr|tp|map"),
            word(Kind.TEMPERATURE, "t|ta|tg|tm|tn|tx|mat|air"),
            word(Kind.DISCHARGE, "q"),
            word(Kind.STAGE, "h|wl"));

    /** Words that make it something else: a dew point is no air temperature, and a running total no step's rain. */
    private static final Pattern OTHER = Pattern.compile("pressure|humidity|dew.*|soil|wind|radiation|snow.*|speed"
            + "|velocity|direction|duration|probability|a?c?cum.*|conc.*|sediment|battery|intensity|.*最大.*"
            + "|.*druck|.*druk|.*tryck|.*trykk|pression.?|presion|pressao"
            + "|.*strah?l[iu]ng.*|rayonnement|radia[cz].*|irradiance|solar|sunshine");

    private KindWords() {}

    private static Map.Entry<Kind, Pattern> word(Kind kind, String pattern) {
        return Map.entry(kind, Pattern.compile(pattern));
    }

    /** What a text tells in whole words, which is {@code OTHER} if it tells of something else. */
    public static Optional<Kind> inWords(String text) {
        List<String> words = words(text);
        return has(words, OTHER)
                ? Optional.of(Kind.OTHER)
                : first(WORDS, words)
                        .map(kind -> kind == Kind.TEMPERATURE && words.contains("water") ? Kind.OTHER : kind);
    }

    /** What a name tells in words, or else by the letters that it starts with. */
    public static Optional<Kind> inName(String name) {
        List<String> words = words(name);
        return inWords(name)
                .or(() -> first(ABBREVIATIONS, words.stream().limit(1).toList())
                        .map(kind -> kind == Kind.TEMPERATURE && words.contains("water") ? Kind.OTHER : kind));
    }

    private static Optional<Kind> first(List<Map.Entry<Kind, Pattern>> table, List<String> words) {
        return table.stream()
                .filter(entry -> has(words, entry.getValue()))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    public static boolean has(List<String> words, Pattern pattern) {
        return words.stream().anyMatch(pattern.asMatchPredicate());
    }

    /** Its words in small letters with no accents, also those that only a capital sets apart. */
    public static List<String> words(String name) {
        String spaced = ColumnNames.folded(name).replaceAll("(?<=\\p{Ll}{2})(?=\\p{Lu})", " ");
        return Stream.of(spaced.toLowerCase(Locale.ROOT).split("\\P{L}+", -1))
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
