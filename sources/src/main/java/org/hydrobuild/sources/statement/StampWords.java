package org.hydrobuild.sources.statement;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hydrobuild.dsl.Source;
import org.hydrobuild.sources.text.ColumnNames;
import org.hydrobuild.sources.text.KindWords;

/** Finds whether a file's times start or end their intervals. */
public final class StampWords {
    private static final String END = "end|ends|ending|ende|eind|einde|fin|final|fine|fim|slutt?";
    private static final String START =
            "start|starts|starting|begin|begins|beginning|beginn|anfang|debut|inicio|inizio";
    private static final String INTERVAL = "(?:\\w*intervall?\\w*|period\\w*|hour|zeitraum\\w*|tijdvak|time ?step)";
    private static final Pattern ENDS = ofInterval(END);
    private static final Pattern STARTS = ofInterval(START);
    private static final Pattern PRECEDING =
            Pattern.compile("\\b(?:preceding|previous|past|vorangegangenen?|voorafgaande?|afgelopen) "
                    + "(?:\\d+ )?(?:interval\\w*|period|hour|min|minutes|stunde|minuten|uur|uurvak)\\b");
    private static final Pattern OF_TIMES =
            Pattern.compile("time|stamp|zeit(?!raum)|tijd(?!vak)|horodat|heure|hora|fecha|\\btid");
    private static final Pattern KEY =
            Pattern.compile("(?:time ?stamps?|zeitstempel)(?: \\w+)?\\W+(" + END + "|" + START + ")\\W*");

    private StampWords() {}

    /** "End of the interval", "interval ending" or "Intervallende". */
    private static Pattern ofInterval(String edge) {
        return Pattern.compile(
                "\\b(?:" + edge + ")\\b[a-z' ]{1,22}?" + INTERVAL + "|" + INTERVAL + "[ -]?(?:" + edge + ")\\b");
    }

    /** From the name of a time column, such as "period_end" or "From". */
    public static Optional<Source.Stamp> inName(String name) {
        String words = String.join(" ", KindWords.words(name));
        return either(
                words.matches(
                        "(.* )?(" + END + "|(end|eind)(time|tijd|zeit)|intervallende)( .*)?|(to|till|bis|hasta)( .*)?"),
                words.matches("(.* )?(" + START + "|(start|begin)(time|tijd|zeit))( .*)?|(from|fran|von|desde)( .*)?"));
    }

    /** From a line about the times. One that goes on to give a date tells where the record ends. */
    static Optional<Source.Stamp> inSentence(String line) {
        String text = ColumnNames.folded(ColumnNames.plain(line));
        Matcher key = KEY.matcher(text);
        if (key.matches()) {
            return either(key.group(1).matches(END), key.group(1).matches(START));
        }
        return OF_TIMES.matcher(text).find() && !text.matches(".*(\\d{4}|\\d[-./]\\d+[-./]\\d).*")
                ? inLegend(text)
                : Optional.empty();
    }

    /** From what a legend says of a column, such as "sum of the preceding hour". */
    static Optional<Source.Stamp> inLegend(String legend) {
        String text = ColumnNames.folded(ColumnNames.plain(legend));
        return either(
                ENDS.matcher(text).find() || PRECEDING.matcher(text).find(),
                STARTS.matcher(text).find());
    }

    private static Optional<Source.Stamp> either(boolean end, boolean start) {
        return end == start ? Optional.empty() : Optional.of(end ? Source.Stamp.END : Source.Stamp.START);
    }
}
