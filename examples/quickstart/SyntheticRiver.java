import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Random;

/**
 * Invents the daily record of a snow-fed river that does not exist. Random weather runs through a snow pack, a soil and
 * two reservoirs, and is then read by imperfect gauges. Run it as {@code java SyntheticRiver.java FILE [SEED]}.
 *
 * <p>{@code Random} and {@code StrictMath} are specified to the bit, so one seed gives the same file on every JVM.
 */
public final class SyntheticRiver {
    private static final LocalDate FIRST = LocalDate.of(2010, 1, 1);
    private static final LocalDate LAST = LocalDate.of(2021, 12, 31);
    private static final double AREA_KM2 = 250;
    private static final double SOIL_CAPACITY_MM = 120;

    private final Random random;
    private boolean raining;
    private double warmSpell;

    // The stores, in millimetres over the basin.
    private double snow;
    private double soil = 80;
    private double channel;
    private double aquifer = 20;

    private SyntheticRiver(long seed) {
        random = new Random(seed);
    }

    public static void main(String[] arguments) throws IOException {
        SyntheticRiver river = new SyntheticRiver(arguments.length > 1 ? Long.parseLong(arguments[1]) : 1);
        StringBuilder table = new StringBuilder("date,rain,air,flow\n");
        FIRST.datesUntil(LAST.plusDays(1)).map(river::row).forEachOrdered(table::append);
        Files.writeString(Path.of(arguments[0]), table);
    }

    private String row(LocalDate day) {
        raining = random.nextDouble() < (raining ? 0.6 : 0.25);
        double rain = raining ? -8 * StrictMath.log(1 - random.nextDouble()) : 0;
        warmSpell = 0.75 * warmSpell + 2.2 * random.nextGaussian();
        double air = 7 - 11 * StrictMath.cos(2 * Math.PI * (day.getDayOfYear() - 18) / 365.25) + warmSpell;
        double flow = runoff(rain, air) * AREA_KM2 / 86.4;
        return String.format(Locale.ROOT, "%s,%.1f,%.1f,%.2f\n", day, gauged(rain, 0.15), air, gauged(flow, 0.04));
    }

    /** One day's outflow in millimetres. */
    private double runoff(double precipitation, double air) {
        double snowfall = air < 0 ? precipitation : 0;
        double melt = Math.min(snow, 3 * Math.max(0, air));
        snow += snowfall - melt;

        double water = precipitation - snowfall + melt;
        double wetness = Math.min(1, soil / SOIL_CAPACITY_MM);
        double excess = water * wetness * wetness;
        soil += water - excess - 0.2 * Math.max(0, air) * wetness;

        channel += 0.65 * excess;
        aquifer += 0.35 * excess;
        double quick = 0.3 * channel;
        double slow = 0.03 * aquifer;
        channel -= quick;
        aquifer -= slow;
        return quick + slow;
    }

    private double gauged(double truth, double relativeError) {
        return truth * StrictMath.exp(relativeError * random.nextGaussian());
    }
}
