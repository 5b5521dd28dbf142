package org.hydrobuild.sources.time;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The offsets, in seconds, that an abbreviation stands for. Those with several meanings, such as IST, are left out, but
 * for the American ones that the USGS writes.
 */
public record ZoneAbbreviation(int offset, int standardOffset) {
    private static final Map<String, ZoneAbbreviation> KNOWN = new HashMap<>();

    static {
        for (String name : List.of("z", "utc", "ut")) {
            add(name, null, 0);
        }
        add("gmt", "bst", 0);
        add("wet", "west", 0);
        add("cet", "cest", 1);
        add("mez", "mesz", 1);
        add("met", "mest", 1);
        add("eet", "eest", 2);
        add("awst", null, 8);
        add("jst", null, 9);
        add("kst", null, 9);
        add("acst", "acdt", 9.5);
        add("aest", "aedt", 10);
        add("chst", null, 10);
        add("nzst", "nzdt", 12);
        add("ast", "adt", -4);
        add("est", "edt", -5);
        add("cst", "cdt", -6);
        add("mst", "mdt", -7);
        add("pst", "pdt", -8);
        add("akst", "akdt", -9);
        add("hst", "hdt", -10);
    }

    private static void add(String standard, @Nullable String summer, double hours) {
        int seconds = (int) (hours * 3600);
        KNOWN.put(standard, new ZoneAbbreviation(seconds, seconds));
        if (summer != null) {
            KNOWN.put(summer, new ZoneAbbreviation(seconds + 3600, seconds));
        }
    }

    public static @Nullable ZoneAbbreviation of(String name) {
        return KNOWN.get(name.toLowerCase(Locale.ROOT));
    }
}
