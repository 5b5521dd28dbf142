package org.hydrobuild.sources.text;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hydrobuild.dsl.Kind;
import org.jspecify.annotations.Nullable;

/**
 * A unit as a file spells it. More are understood here than a definition can name, so that they are not mistaken.
 *
 * @param size in metres and seconds; for a temperature, a number that tells its scale
 */
public record StatedUnit(Dimension dimension, double size) {
    public enum Dimension {
        LENGTH,
        DEPTH_RATE,
        VOLUME_RATE,
        TEMPERATURE
    }

    private static final double CUBIC_FOOT = 0.028316846592;
    private static final Map<String, Double> LENGTHS = sizes(List.of(
            Map.entry("mm|millimeter|millimetre|milimetro|millimetri|kg/m2|kgm-2|l/m2", 0.001),
            Map.entry("cm|centimeter|centimetre|centimetro|centimetri|zentimeter", 0.01),
            Map.entry("dm|decimeter|decimetre", 0.1),
            Map.entry("m|meter|metern|metre|metro|metri", 1.0),
            Map.entry("in|inch|inche", 0.0254),
            Map.entry("ft|feet|foot", 0.3048)));
    private static final Map<String, Double> VOLUMES = sizes(List.of(
            Map.entry("m3|cubicmeter|cubicmetre|kubikmeter|kubiekemeter|metrescube|metroscubico", 1.0),
            Map.entry("ft3|cubicfeet|cuft", CUBIC_FOOT),
            Map.entry("l|liter|litre", 0.001),
            Map.entry("ml|megaliter|megalitre", 1000.0),
            Map.entry("af|acre-ft|ac-ft|acre-feet", 43_560 * CUBIC_FOOT)));
    private static final Map<String, Double> FLOWS = sizes(List.of(
            Map.entry("cms|cumec|m3s|m3ps", 1.0),
            Map.entry("cfs|cusec|ft3s", CUBIC_FOOT),
            Map.entry("kcfs", 1000 * CUBIC_FOOT),
            Map.entry("lps", 0.001),
            Map.entry("mgd", 3785.411784 / 86_400)));
    private static final Map<String, Double> TIMES = sizes(List.of(
            Map.entry("s|sec|sek|seg|second|seconde|sekund|sekunde|segundo", 1.0),
            Map.entry("min|minute", 60.0),
            Map.entry("h|hr|hour|uur|heure|hora|stunde", 3600.0),
            Map.entry("d|day|tag|dag|dia|j|jour", 86_400.0),
            Map.entry("month|mo", 2_629_800.0)));
    private static final Pattern TEMPERATURE =
            Pattern.compile("(?:\\u00b0|o|(?:deg(?:rees?|res?)?|gra(?:d(?:en|er|os?|i)?|us))\\.?)?"
                    + "(c|f|k|celsius|fahrenheit|kelvin)");
    private static final Pattern RATE =
            Pattern.compile("(.+)(?:/|per|pro|par|por)([a-z]+)|(.+?)[.*\\u00b7]?(s|d|h|hr|day)-1");
    private static final Pattern PADDING = Pattern.compile("[\\s^()\\[\\]]|\\*\\*");
    private static final Pattern SCALED = Pattern.compile("(0[.,]0*1|1/10+|10+)([a-z\\u00b0].*)");

    private static final Pattern TENTHS = Pattern.compile(
            "^(?:tenths?(?:ofan?|of)?|zehntel|tienden?(?:van)?|dixiemes?(?:de)?|decim[ao]s(?:de)?|tiondels|10-1)|(?<=m)/10$");
    private static final Pattern HUNDREDTHS = Pattern.compile("^hundredths?(?:ofan?|of)?");

    /** A length and what it is measured from, or of: "cm above datum", "m+NAP", "m \u00fc. NN", "m of water". */
    private static final Pattern WITH_DATUM = Pattern.compile(
            "(mm|cm|m|met(?:er|re|ro)s?|ft|feet)[+-]?(?:"
                    + "(?:above|over|ue?ber|boven|tov|sobre|audessus|relative|navd|ngvd|ngf|ign|ofwater).*"
                    + "|u(?:a|m|nn|nhn|pnp)|nap|taw|aod|ahd|asl|a?msl|ald|nh?n(?:2000)?|pnp|snm|slm|oh|npm|rh2000|(?:local)?datum)");

    /** Units of pressure, radiation and concentration, in which no rain, flow or temperature is measured. */
    private static final Pattern FOREIGN = Pattern.compile(
            "(?:0[.,]0*1)?(?:[hk]?pa|mb|m?bar|(?:mm|in)hg|(?:w|[km]?j|kwh)(?:/c?m2|c?m-2)(?:/.+|(?:d|day)-1)?|mg/l|ntu)");

    private static Map<String, Double> sizes(List<Map.Entry<String, Double>> units) {
        Map<String, Double> sizes = new HashMap<>();
        for (Map.Entry<String, Double> unit : units) {
            for (String spelling : unit.getKey().split("\\|")) {
                sizes.put(spelling, unit.getValue());
                if (spelling.length() > 3) {
                    sizes.put(spelling + "s", unit.getValue());
                }
            }
        }
        return Map.copyOf(sizes);
    }

    public static @Nullable StatedUnit parse(String written) {
        if (written.length() > 40) {
            return null;
        }
        String text = squeezed(written);
        Matcher tenths = TENTHS.matcher(text);
        text = tenths.find()
                ? "0.1" + tenths.replaceFirst("")
                : HUNDREDTHS.matcher(text).replaceFirst("0.01");
        Matcher scaled = SCALED.matcher(text);
        if (scaled.matches()) {
            StatedUnit base = parse(scaled.group(2));
            String number = scaled.group(1).replace(',', '.');
            double factor = Double.parseDouble(number.replace("1/", ""));
            return base == null ? null : base.times(number.startsWith("1/") ? 1 / factor : factor);
        }
        Matcher temperature = TEMPERATURE.matcher(text);
        if (temperature.matches()) {
            // Primes, so that no factor turns one scale into another.
            return new StatedUnit(
                    Dimension.TEMPERATURE,
                    Map.of('c', 101, 'f', 103).getOrDefault(temperature.group(1).charAt(0), 107));
        }
        Matcher level = WITH_DATUM.matcher(text.replace(".", ""));
        if (level.matches()) {
            return lookUp(Dimension.LENGTH, LENGTHS, level.group(1));
        }
        StatedUnit simple = LENGTHS.containsKey(text)
                ? lookUp(Dimension.LENGTH, LENGTHS, text)
                : lookUp(Dimension.VOLUME_RATE, FLOWS, text);
        Matcher rate = RATE.matcher(text.equals("mmd") ? "mm/d" : text);
        if (simple != null || !rate.matches()) {
            return simple;
        }
        int group = rate.group(1) == null ? 3 : 1;
        String amount = rate.group(group);
        Double seconds = TIMES.get(rate.group(group + 1));
        StatedUnit perSecond = LENGTHS.containsKey(amount)
                ? lookUp(Dimension.DEPTH_RATE, LENGTHS, amount)
                : lookUp(Dimension.VOLUME_RATE, VOLUMES, amount);
        return perSecond == null || seconds == null ? null : perSecond.times(1 / seconds);
    }

    public static boolean isForeign(String written) {
        return written.length() <= 40 && FOREIGN.matcher(squeezed(written)).matches();
    }

    private static String squeezed(String written) {
        return PADDING.matcher(ColumnNames.folded(ColumnNames.plain(written)))
                .replaceAll("")
                .replace((char) 0x2212, '-');
    }

    private static @Nullable StatedUnit lookUp(Dimension dimension, Map<String, Double> sizes, String text) {
        Double size = sizes.get(text);
        return size == null ? null : new StatedUnit(dimension, size);
    }

    public StatedUnit times(double factor) {
        return new StatedUnit(dimension, size * factor);
    }

    public boolean suits(Kind kind) {
        return switch (kind) {
            case PRECIPITATION, EVAPORATION -> dimension == Dimension.LENGTH || dimension == Dimension.DEPTH_RATE;
            case TEMPERATURE -> dimension == Dimension.TEMPERATURE;
            case DISCHARGE -> dimension == Dimension.VOLUME_RATE || dimension == Dimension.DEPTH_RATE;
            case STAGE -> dimension == Dimension.LENGTH;
            case OTHER -> false;
        };
    }

    /**
     * Whether both give the same numbers. A depth and a rate do when a row covers the rate's time, as mm and mm/d do
     * daily.
     */
    public boolean agrees(StatedUnit other, double rowSeconds) {
        StatedUnit one = asRate(rowSeconds);
        StatedUnit two = other.asRate(rowSeconds);
        return one.dimension == two.dimension && Math.abs(one.size / two.size - 1) < 1e-3;
    }

    private StatedUnit asRate(double seconds) {
        return dimension == Dimension.LENGTH ? new StatedUnit(Dimension.DEPTH_RATE, size / seconds) : this;
    }
}
