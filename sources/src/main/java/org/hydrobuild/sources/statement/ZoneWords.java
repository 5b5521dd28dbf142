package org.hydrobuild.sources.statement;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hydrobuild.sources.text.Numbers;
import org.hydrobuild.sources.time.ZoneAbbreviation;

/** Finds the zone of a file's times in a name, in the value of a key, or in a sentence. Each gives a zone's id. */
public final class ZoneWords {
    /** What a key that gives the zone is called, in small letters with no accents. */
    static final String KEY =
            "(?:time[ _]?(?:zone|reference|system|standard)|tz|zeit(?:zone|bezug|basis)|tijdzone|tidss?[sz]one?"
                    + "|fuseau(?: horaire)?|(?:zona|[hf]uso) h?orari[ao]|(?:utc|gmt)[ _]offset(?:[ _](?:seconds|minutes|hours))?)";

    private static final Pattern ZONE =
            Pattern.compile("(?<![A-Za-z])(?:(?i:utc|gmt) ?(?<offset>[+-] ?\\d{1,2}(?::?\\d\\d|\\.\\d+)?|0)(?![\\d:])"
                    + "|(?<region>[A-Z][a-z]+(?:/[A-Z][A-Za-z_]+(?:[+-]\\d+)?)+)|(?<word>[A-Za-z]{2,4})(?![A-Za-z]))");
    private static final Pattern NUMBER = Pattern.compile("([+-]?)(\\d{1,2}(?:\\.\\d+)?|\\d{5})(?::?(\\d\\d))?");
    private static final Pattern SENTENCE = Pattern.compile(
            "(?i).*\\b(?:times|time ?stamps?|time (?:is|in)|hours"
                    + "|(?:uhr)?zeit(?:en|angaben?|stempel)|tijd(?:en|stippen)|heures|horas|horarios?|orari|tider(?:na)?)\\b(\\D{1,40}.{0,12})");

    /** Where the clocks change between two abbreviations, as in CET/CEST. */
    private static final Map<Integer, String> CHANGING = Map.of(
            0, "Europe/London",
            1, "Europe/Berlin",
            2, "Europe/Helsinki",
            10, "Australia/Sydney",
            12, "Pacific/Auckland",
            -5, "America/New_York",
            -6, "America/Chicago",
            -7, "America/Denver",
            -8, "America/Los_Angeles");

    private ZoneWords() {}

    /** The one zone that a time column's name mentions. */
    public static Optional<String> inName(String name) {
        return mentioned(name.replaceAll("(?<![A-Za-z/])([A-Za-z]+)_|_(?![A-Z][a-z])", "$1 "), true);
    }

    /** As in "All times are in UTC". */
    static Optional<String> inSentence(String line) {
        Matcher sentence = SENTENCE.matcher(line);
        return sentence.matches() && !sentence.group(1).matches(".*(?<![\\d+-])\\d{1,2}[:./]\\d\\d.*")
                ? mentioned(sentence.group(1), false)
                : Optional.empty();
    }

    /** @param key tells whether a bare number counts hours, minutes or seconds */
    public static Optional<String> ofKey(String key, String value) {
        Matcher number = NUMBER.matcher(value);
        if (!number.matches()) {
            return mentioned(value, true).or(() -> known(value));
        }
        int each = key.contains("second") ? 1 : key.contains("minute") ? 60 : 0;
        return each > 0 && !value.contains(":") ? fixed(Double.parseDouble(value) * each) : offset(value);
    }

    /** @param anyCase false in a sentence, in which "est" and "met" are words */
    static Optional<String> mentioned(String text, boolean anyCase) {
        Set<ZoneAbbreviation> abbreviations = new LinkedHashSet<>();
        Optional<String> region = Optional.empty();
        for (Matcher found = ZONE.matcher(text.replace((char) 0x2212, '-')); found.find(); ) {
            String word = found.group("word");
            if (found.group("offset") != null) {
                return offset(found.group("offset").replace(" ", ""));
            } else if (word == null) {
                String name = found.group("region");
                region = region.or(() -> known(name));
            } else if (anyCase || word.equals(word.toUpperCase(Locale.ROOT))) {
                Optional.ofNullable(ZoneAbbreviation.of(word)).ifPresent(abbreviations::add);
            }
        }
        if (region.isPresent() || abbreviations.isEmpty()) {
            return region;
        }
        ZoneAbbreviation first = abbreviations.iterator().next();
        if (abbreviations.size() == 1) {
            return fixed(first.offset());
        }
        return abbreviations.stream().allMatch(other -> other.standardOffset() == first.standardOffset())
                ? Optional.ofNullable(CHANGING.get(first.standardOffset() / 3600))
                : Optional.empty();
    }

    /** Hours, as in 9, +5.5, -0330 or +05:30. */
    private static Optional<String> offset(String text) {
        Matcher number = NUMBER.matcher(text);
        if (!number.matches()) {
            return Optional.empty();
        }
        double seconds = 3600 * Double.parseDouble(number.group(2)) + 60 * Numbers.orZero(number.group(3));
        return fixed(number.group(1).equals("-") ? -seconds : seconds);
    }

    private static Optional<String> fixed(double seconds) {
        if (Math.abs(seconds) > 14 * 3600 || seconds % 900 != 0) {
            return Optional.empty();
        }
        return Optional.of(
                ZoneId.ofOffset("UTC", ZoneOffset.ofTotalSeconds((int) seconds)).getId());
    }

    private static Optional<String> known(String id) {
        return Optional.of(id).filter(ZoneId.getAvailableZoneIds()::contains);
    }
}
