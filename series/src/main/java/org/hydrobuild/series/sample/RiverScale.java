package org.hydrobuild.series.sample;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.hydrobuild.dsl.Head;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Unit;
import org.hydrobuild.dsl.Watershed;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.Series;
import org.hydrobuild.series.UnitConversion;
import org.hydrobuild.series.statistics.Moments;
import org.hydrobuild.series.statistics.Quantiles;

/**
 * The size of a river in its training period, from which a runoff head starts. The head counts flow in mean flows, and
 * the target is about {@code datum + depth * flow ^ power}.
 *
 * @param perMillimetre the flow of a step in which one millimetre runs off; without an area, as the largest totals tell
 * @param meanRain in millimetres a step
 */
public record RiverScale(double datum, double depth, double power, double perMillimetre, double meanRain) {
    /** Of a wide channel, by Manning's formula. */
    private static final double POWER_OF_STAGE = 0.6;

    /** A gauge that has failed often reads lower than the river ever falls. */
    private static final double LOW = 0.01;

    /** Even in the wettest spell of a record, some of the rain stays behind. */
    private static final double UNSEEN = 1.5;

    static final RiverScale UNIT = new RiverScale(0, 1, 1, 1, 1);

    static RiverScale fit(ModelSpec spec, Head.Runoff head, String target, List<Basin> basins) {
        double[] levels = Measurements.required(
                Channel.Measured.level(target), basins, spec.periods().train());
        double power = spec.watershed().variable(target).kind() == Kind.STAGE ? POWER_OF_STAGE : 1;
        boolean fromZero = !spec.watershed().variable(target).mayBeNegative();
        double datum = fromZero ? 0 : Quantiles.lower(levels, LOW) - Moments.deviation(levels) / 2;
        RiverScale plain = new RiverScale(datum, 1, power, 1, 1);
        double mean = Moments.mean(Arrays.stream(levels).map(plain::flowAt).toArray());
        RiverScale rated = new RiverScale(datum, mean > 0 ? StrictMath.pow(mean, power) : 1, power, 1, 1);

        double perMillimetre = 0;
        double[] rains = new double[basins.size()];
        for (int at = 0; at < rains.length; at++) {
            Basin basin = basins.get(at);
            int from = Math.max(0, basin.axis().indexFrom(spec.periods().train().start()));
            int to = Math.min(
                    basin.axis().size(),
                    basin.axis().indexFrom(spec.periods().train().end()));
            double[] rain = new double[Math.max(0, to - from)];
            double[] flow = new double[rain.length];
            Arrays.setAll(rain, step -> millimetres(basin, head.rain(), from + step));
            Arrays.setAll(flow, step -> rated.flowAt(basin.series(target).observed(from + step)));
            perMillimetre = Math.max(perMillimetre, UNSEEN * largestRatio(flow, rain));
            rains[at] =
                    Moments.mean(Arrays.stream(rain).filter(Double::isFinite).toArray());
        }
        double meanRain =
                Moments.mean(Arrays.stream(rains).filter(Double::isFinite).toArray());
        perMillimetre = rated.byArea(spec.watershed(), target).orElse(perMillimetre);
        return new RiverScale(
                datum, rated.depth, power, perMillimetre > 0 ? perMillimetre : 1, meanRain > 0 ? meanRain : 1);
    }

    /** The flow of a millimetre in a step, if the target's unit or the watershed's area settles that. */
    public OptionalDouble byArea(Watershed watershed, String target) {
        Unit unit = watershed.variable(target).unit();
        double seconds = 60 * watershed.step().meanMinutes();
        return unit instanceof Unit.DepthRate || (unit instanceof Unit.VolumeRate && watershed.area() != null)
                ? OptionalDouble.of(UnitConversion.convert(1, Unit.Length.MM, unit, seconds, watershed.area()) / depth)
                : OptionalDouble.empty();
    }

    /** Takes the target to its height: zero at the datum, and one at the mean flow. */
    public Scaler height() {
        return new Scaler(datum, depth, 0);
    }

    private double flowAt(double level) {
        return StrictMath.pow(Math.max(0, level - datum) / depth, 1 / power);
    }

    private static double millimetres(Basin basin, List<String> gauges, int step) {
        double sum = 0;
        for (String gauge : gauges) {
            Series rain = basin.series(gauge);
            double seconds = UnitConversion.seconds(basin.axis(), step);
            sum += UnitConversion.convert(rain.value(step), rain.unit(), Unit.Length.MM, seconds, null);
        }
        return sum / gauges.size();
    }

    /** Of the largest total of flow to the largest of rain, over 1, 2, 4 and more steps. Little is lost in some such. */
    private static double largestRatio(double[] flow, double[] rain) {
        double ratio = 0;
        for (int steps = 1; steps <= flow.length; steps *= 2) {
            double fallen = largestTotal(rain, steps);
            ratio = Math.max(ratio, fallen > 0 ? largestTotal(flow, steps) / fallen : 0);
        }
        return ratio;
    }

    private static double largestTotal(double[] values, int steps) {
        double largest = 0;
        double total = 0;
        for (int step = 0; step < values.length; step++) {
            total += orZero(values[step]) - (step < steps ? 0 : orZero(values[step - steps]));
            largest = Math.max(largest, total);
        }
        return largest;
    }

    private static double orZero(double value) {
        return Double.isNaN(value) ? 0 : value;
    }
}
