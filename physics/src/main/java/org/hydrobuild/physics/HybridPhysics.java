package org.hydrobuild.physics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.Baseline;
import org.hydrobuild.dsl.Conceptual;
import org.hydrobuild.dsl.Hybrid;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.Series;
import org.hydrobuild.series.statistics.Efficiency;

/**
 * The calibrated conceptual models that a hybrid carries. It is empty for any other model, and for a hybrid on an
 * external simulation.
 *
 * @param basins for each basin's id, the calibration of each target
 */
public record HybridPhysics(Map<String, Map<String, Calibration>> basins) {
    public static final HybridPhysics NONE = new HybridPhysics(Map.of());

    public HybridPhysics {
        Map<String, Map<String, Calibration>> copy = new TreeMap<>();
        basins.forEach((id, targets) -> copy.put(id, Collections.unmodifiableMap(new TreeMap<>(targets))));
        basins = Collections.unmodifiableMap(copy);
    }

    /** Calibrates on the training period, by {@link CalibrationTask#solve()} or something that remembers it. */
    public static HybridPhysics calibrate(
            ModelSpec spec, List<Basin> basins, Function<CalibrationTask, Calibration> solver) {
        Map<String, Map<String, Calibration>> all = new HashMap<>();
        for (Basin basin : basins) {
            simulations(spec, basin).forEach((target, simulation) -> {
                CalibrationTask task = simulation.calibrationOn(spec.periods().train());
                all.computeIfAbsent(basin.id(), id -> new HashMap<>()).put(target, solver.apply(task));
            });
        }
        return new HybridPhysics(all);
    }

    /** The basin with each simulation as one more series, under {@link Hybrid#seriesOf}. */
    public Basin addTo(Basin basin, ModelSpec spec) {
        Map<String, Simulation> simulations = simulations(spec, basin);
        if (simulations.isEmpty()) {
            return basin;
        }
        Map<String, Series> variables = new LinkedHashMap<>(basin.variables());
        simulations.forEach((target, simulation) -> variables.put(
                Hybrid.seriesOf((Baseline) simulation.model, target),
                new Series(
                        Kind.DISCHARGE,
                        spec.watershed().variable(target).unit(),
                        simulation.restarted(of(basin.id(), target).parameters()))));
        return new Basin(basin.id(), basin.axis(), variables, basin.attributes());
    }

    /** A model of one basin has its parameters for any forcing; a model of several needs to be told which. */
    public Calibration of(String basin, String target) {
        Map<String, Calibration> targets =
                basins.size() == 1 ? basins.values().iterator().next() : basins.get(basin);
        if (targets == null) {
            throw new HydroException("the hybrid has no calibrated parameters for basin \"" + basin + "\", only for "
                    + basins.size() + " others such as "
                    + basins.keySet().stream().limit(3).toList()
                    + "; name one of them with Forcing.inBasin");
        }
        return Objects.requireNonNull(targets.get(target), target);
    }

    /**
     * A warning for each simulation that its warm-up does not settle: one that differs in the training period, by more
     * than a tenth of its deviation, from a run straight through the record.
     */
    public List<String> warnings(ModelSpec spec, Basin basin) {
        List<String> warnings = new ArrayList<>();
        simulations(spec, basin).forEach((target, simulation) -> {
            Map<String, Double> parameters = of(basin.id(), target).parameters();
            double[] straight = simulation.continuous(parameters);
            double[] restarted = simulation.restarted(parameters);
            int[] steps = IntStream.range(0, straight.length)
                    .filter(step -> !Double.isNaN(straight[step])
                            && spec.periods().train().contains(basin.axis().time(step)))
                    .toArray();
            UnaryOperator<double[]> trained = flows ->
                    Arrays.stream(steps).mapToDouble(step -> flows[step]).toArray();
            double unexplained = 1 - new Efficiency(trained.apply(straight)).nse(trained.apply(restarted));
            if (unexplained > 0.01) {
                warnings.add(simulation.model.name() + " of \"" + target + "\" in basin \"" + basin.id()
                        + "\" remembers more than its warmUp of "
                        + simulation.model.warmUp() + ": the hybrid reads flows that are "
                        + Math.round(100 * Math.sqrt(unexplained)) + " % of their deviation off a continuous run."
                        + " Scores and predictions both include this; a longer warmUp lessens it");
            }
        });
        return warnings;
    }

    private static Map<String, Simulation> simulations(ModelSpec spec, Basin basin) {
        Map<String, Simulation> simulations = new LinkedHashMap<>();
        spec.simulations().forEach((target, baseline) -> {
            if (baseline instanceof Conceptual model) {
                simulations.put(target, new Simulation(model, spec.watershed(), target, basin));
            }
        });
        return simulations;
    }
}
