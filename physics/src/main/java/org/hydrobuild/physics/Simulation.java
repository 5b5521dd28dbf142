package org.hydrobuild.physics;

import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.Area;
import org.hydrobuild.dsl.Baseline;
import org.hydrobuild.dsl.Conceptual;
import org.hydrobuild.dsl.Period;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Unit;
import org.hydrobuild.dsl.Watershed;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.Series;
import org.hydrobuild.series.TimeAxis;
import org.hydrobuild.series.UnitConversion;
import org.hydrobuild.series.sample.StepRange;

/**
 * A conceptual model of one gauge, on the weather of one basin. Flows are in the unit of the target, and NaN unless the
 * whole warm-up before them has weather.
 */
public final class Simulation {
    /** How often within a warm-up {@link #restarted} starts anew. */
    private static final int RESTARTS = 12;

    private static final LocalDateTime ORIGIN = LocalDateTime.of(1970, 1, 1, 0, 0);

    final Conceptual model;
    final String target;
    final Basin basin;
    final Weather weather;
    final double perMillimetre;
    private final int warmUp;

    public Simulation(Conceptual model, Watershed watershed, String target, Basin basin) {
        this.model = model;
        this.target = target;
        this.basin = basin;
        weather = new Weather(model, watershed, basin);
        warmUp = model.warmUp().inSteps(watershed.step());
        Unit unit = watershed.variable(target).unit();
        Area area = model.area() == null ? watershed.area() : model.area();
        perMillimetre = UnitConversion.convert(1, Unit.Length.MM, unit, UnitConversion.seconds(basin.axis(), 0), area);
    }

    /** The model as a hydrologist runs it: straight through the record, and anew after each gap. */
    public double[] continuous(Map<String, Double> parameters) {
        double[] flows = gaps();
        for (StepRange run : weather.unbroken(0, flows.length)) {
            simulate(parameters, run.first(), run.first() + warmUp - 1, run.last(), flows);
        }
        return flows;
    }

    /**
     * The model as a hybrid reads it: each value depends on the weather of its own warm-up and on nothing else, so it
     * has the same bits wherever a forcing starts. To that end the stores start from their fixed levels at the first
     * mark within the warm-up. The marks are counted from 1970, and lie a twelfth of a warm-up apart.
     */
    double[] restarted(Map<String, Double> parameters) {
        double[] flows = gaps();
        int stride = Math.max(1, warmUp / RESTARTS);
        long first = basin.axis().step().countBetween(ORIGIN, basin.axis().start());
        for (StepRange run : weather.unbroken(0, flows.length)) {
            for (int mark = run.first() + Math.floorMod(-(first + run.first()), stride);
                    mark + warmUp - stride <= run.last();
                    mark += stride) {
                int from = Math.max(mark + warmUp - stride, run.first() + warmUp - 1);
                simulate(parameters, mark, from, Math.min(run.last(), mark + warmUp - 1), flows);
            }
        }
        return flows;
    }

    private double[] gaps() {
        double[] flows = new double[basin.axis().size()];
        Arrays.fill(flows, Double.NaN);
        return flows;
    }

    /** Runs from the fixed levels at {@code start}, and writes the flows from {@code first} to {@code last}. */
    void simulate(Map<String, Double> parameters, int start, int first, int last, double[] flows) {
        if (first > last) {
            return;
        }
        ToDoubleFunction<String> parameter = name -> Objects.requireNonNull(parameters.get(name), name);
        int stepsPerDay = Span.days(1).inSteps(basin.axis().step());
        RunoffModel runoff = model instanceof Baseline.Gr4j
                ? new Gr4j(parameter, stepsPerDay)
                : new Xinanjiang(parameter, stepsPerDay);
        Snowpack snow = model.snow() ? new Snowpack(parameter, stepsPerDay) : null;
        for (int step = start; step <= last; step++) {
            double water = weather.precipitation[step];
            double flow =
                    runoff.step(snow == null ? water : snow.step(water, weather.celsius[step]), weather.demand[step]);
            if (step >= first) {
                flows[step] = flow * perMillimetre;
            }
        }
    }

    /** The task of fitting this model to what was measured in a period. */
    public CalibrationTask calibrationOn(Period train) {
        TimeAxis axis = basin.axis();
        int from = Math.max(0, axis.indexFrom(train.start()));
        int to = Math.min(axis.size(), axis.indexFrom(train.end()));
        List<StepRange> runs = weather.unbroken(Math.max(0, from - warmUp + 1), to);
        Series series = basin.series(target);
        int[] scored = runs.stream()
                .flatMapToInt(run -> IntStream.rangeClosed(run.first() + warmUp - 1, run.last()))
                .filter(step -> !Double.isNaN(series.observed(step)))
                .toArray();
        return new CalibrationTask(this, runs, scored);
    }
}
