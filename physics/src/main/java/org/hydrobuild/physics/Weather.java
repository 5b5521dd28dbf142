package org.hydrobuild.physics;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.hydrobuild.dsl.Baseline;
import org.hydrobuild.dsl.Conceptual;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Unit;
import org.hydrobuild.dsl.Watershed;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.Series;
import org.hydrobuild.series.TimeAxis;
import org.hydrobuild.series.UnitConversion;
import org.hydrobuild.series.sample.StepRange;

/** What drives a conceptual model along a basin's axis: depths in mm for each step, and degrees Celsius. */
final class Weather {
    final double[] precipitation;
    final double[] demand;
    final double[] celsius;

    Weather(Conceptual model, Watershed watershed, Basin basin) {
        precipitation = mean(Baseline.rainGauges(model.precipitation(), watershed), Unit.Length.MM, basin);
        celsius = mean(model.temperatureIn(watershed), Unit.Temperature.DEG_C, basin);
        List<String> evaporation = model.evaporationIn(watershed);
        demand = evaporation.isEmpty()
                ? oudin(celsius, Objects.requireNonNull(watershed.latitude()), basin.axis())
                : mean(evaporation, Unit.Length.MM, basin);
        // Condensation is no demand, and the models are not defined for it.
        Arrays.setAll(demand, step -> Math.max(0, demand[step]));
        Arrays.setAll(precipitation, step -> Math.max(0, precipitation[step]));
    }

    /** A gap in any variable is a gap in the mean. */
    private static double[] mean(List<String> variables, Unit unit, Basin basin) {
        double[] mean = new double[basin.axis().size()];
        for (String variable : variables) {
            Series series = UnitConversion.convert(basin.series(variable), unit, basin.axis(), null);
            Arrays.setAll(mean, step -> mean[step] + series.value(step) / variables.size());
        }
        return mean;
    }

    private static double[] oudin(double[] celsius, double latitude, TimeAxis axis) {
        Sunlight[] year = new Sunlight[366];
        Arrays.setAll(year, day -> Sunlight.at(latitude, day + 1));
        int stepsPerDay = Span.days(1).inSteps(axis.step());
        double[] demand = new double[celsius.length];
        for (int step = 0; step < demand.length; step++) {
            Sunlight sun = year[axis.time(step).getDayOfYear() - 1];
            demand[step] = PotentialEvaporation.oudin(celsius[step], sun) / stepsPerDay;
        }
        return demand;
    }

    /** The stretches without a gap, from {@code from} up to, but without, {@code to}. */
    List<StepRange> unbroken(int from, int to) {
        return StepRange.where(from, to, step -> !Double.isNaN(precipitation[step] + demand[step] + celsius[step]));
    }
}
