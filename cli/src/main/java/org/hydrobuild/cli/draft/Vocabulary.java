package org.hydrobuild.cli.draft;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Kind;

/** What the name of a series tells of it. */
final class Vocabulary {
    /** In the order in which they are tried, so that "rain_level" is rain. */
    private static final List<Map.Entry<Kind, Pattern>> WORDS = List.of(
            word(Kind.EVAPORATION, "evap.*|peti?|eto|etp|verdunstung|.*蒸発.*"),
            word(
                    Kind.PRECIPITATION,
                    "rain|rainfall|precip.*|prcp|prec|ppt|niederschlag.*|regen|pluie|lluvia|chuva|pioggia|neerslag"
                            + "|nedbor|.*(降水|雨量).*"),
            word(Kind.TEMPERATURE, "temp|(air|luft)?temperatu.*|airtemp|t(as|mp)?(max|min)|tmean|tavg|tair|tas|.*気温.*"),
            word(
                    Kind.DISCHARGE,
                    "(stream|in|out)?flow|discharge|runoff|q(obs|sim|mm|ls)|abfluss|durchfluss|debit|caudal|vazao"
                            + "|portata|afvoer|vannforing|.*流量.*"),
            word(
                    Kind.STAGE,
                    "stage|(water)?level|height|wasserstand|pegel|hauteur|niveau|nivel|waterstand|vannstand|.*水位.*"));

    /** These mean other things too, so they count only at the start of a name. */
    private static final List<Map.Entry<Kind, Pattern>> ABBREVIATIONS = List.of(
            word(Kind.EVAPORATION, "e|et|pe"),
            word(Kind.PRECIPITATION, "p|pr|rr|tp|map"),
            word(Kind.TEMPERATURE, "t|ta|tg|tm|tn|tx|mat|air"),
            word(Kind.DISCHARGE, "q"),
            word(Kind.STAGE, "h|wl"));

    /** Words that make it something else: a dew point is no air temperature, and a running total no step's rain. */
    private static final Pattern OTHER = Pattern.compile("pressure|humidity|dew.*|soil|wind|radiation|snow.*|speed"
            + "|velocity|direction|duration|probability|a?c?cum.*|conc.*|sediment|battery|intensity|.*最大.*");

    private static final Pattern COMPUTED = Pattern.compile("q?sim|simul.*|mod|model.*|pred|predict.*|forecast.*|fcst");

    private static final Pattern BOOKKEEPING = Pattern.compile(
            "flags?|quality|qc|qcode|code|cd|status|type|id|index|count|completeness|date|time|unnamed|品質情報|均質番号");

    private static final int LONGEST_SLUG = 40;

    private Vocabulary() {}

    private static Map.Entry<Kind, Pattern> word(Kind kind, String pattern) {
        return Map.entry(kind, Pattern.compile(pattern));
    }

    /** The kind that the first telling name suggests, or {@code OTHER}. */
    static Kind kind(List<String> names) {
        for (String name : names) {
            List<String> words = words(name);
            if (has(words, OTHER)) {
                return Kind.OTHER;
            }
            Optional<Kind> kind = first(WORDS, words)
                    .or(() -> first(ABBREVIATIONS, words.stream().limit(1).toList()));
            if (kind.isPresent()) {
                return kind.get() == Kind.TEMPERATURE && words.contains("water") ? Kind.OTHER : kind.get();
            }
        }
        return Kind.OTHER;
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

    private static Optional<Kind> first(List<Map.Entry<Kind, Pattern>> table, List<String> words) {
        return table.stream()
                .filter(entry -> has(words, entry.getValue()))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private static boolean has(List<String> words, Pattern pattern) {
        return words.stream().anyMatch(pattern.asMatchPredicate());
    }

    private static List<String> words(String name) {
        String spaced = folded(name).replaceAll("(?<=\\p{Ll}{2})(?=\\p{Lu})", " ");
        return Stream.of(spaced.toLowerCase(Locale.ROOT).split("\\P{L}+", -1))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    private static String folded(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replace("ß", "ss")
                .replace("ø", "o");
    }
}
