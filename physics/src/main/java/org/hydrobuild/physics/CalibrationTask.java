package org.hydrobuild.physics;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hydrobuild.checksum.Sha256;
import org.hydrobuild.dsl.Conceptual;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.series.sample.StepRange;
import org.hydrobuild.series.statistics.Efficiency;

/** The fit of a conceptual model to the measured flows of the training period that have a warm-up before them. */
public final class CalibrationTask {
    private static final int LEAST_STEPS = 30;

    /** A range of positive values at least this wide is searched in logarithms. */
    private static final double DECADES = 10;

    private final Simulation simulation;
    private final Conceptual model;
    private final List<StepRange> runs;
    private final int[] scored;
    private final double[] observed;
    private final List<Conceptual.Parameter> ranges;

    CalibrationTask(Simulation simulation, List<StepRange> runs, int[] scored) {
        this.simulation = simulation;
        this.runs = runs;
        this.scored = scored;
        model = simulation.model;
        ranges = model.ranges(simulation.basin.axis().step());
        observed = Arrays.stream(scored)
                .mapToDouble(simulation.basin.series(simulation.target)::observed)
                .toArray();
    }

    /** Which model and gauge this is, for a log. */
    public String name() {
        return model.name() + " of \"" + simulation.target + "\" in basin \"" + simulation.basin.id() + "\"";
    }

    /** Searches for the parameters. Tasks with the same {@link #fingerprint()} give the same result. */
    public Calibration solve() {
        if (scored.length < LEAST_STEPS) {
            throw new HydroException("baseline " + name() + ": the training period has " + scored.length
                    + " measured values with " + model.warmUp() + " of unbroken weather before them, and calibration"
                    + " needs " + LEAST_STEPS + "; lengthen periods.train, shorten warmUp or fill the weather's gaps");
        }
        if (Arrays.stream(observed).allMatch(flow -> flow == observed[0])) {
            throw new HydroException("baseline " + name() + ": the flow is " + observed[0]
                    + " all through the training period, so there is nothing to calibrate on; check its column");
        }
        ToDoubleFunction<double[]> objective = objective();
        double[] flows = new double[simulation.basin.axis().size()];
        double[] simulated = new double[scored.length];
        ToDoubleFunction<double[]> cost = place -> {
            Map<String, Double> parameters = parametersAt(place);
            runs.forEach(run -> simulation.simulate(parameters, run.first(), run.first(), run.last(), flows));
            Arrays.setAll(simulated, i -> flows[scored[i]]);
            return -objective.applyAsDouble(simulated);
        };
        ShuffledComplexEvolution search = new ShuffledComplexEvolution(
                ranges.size() - model.parameters().size(), cost, model.runs(), model.seed());
        ShuffledComplexEvolution.Point best = search.minimise();
        if (!Double.isFinite(best.cost())) {
            throw new HydroException("baseline " + name() + ": " + model.objective()
                    + " is undefined for these flows; calibrate with `objective: nse`");
        }
        return new Calibration(parametersAt(best.at()), -best.cost(), scored.length, search.runs());
    }

    private ToDoubleFunction<double[]> objective() {
        Efficiency ofFlows = new Efficiency(observed);
        return switch (model.objective()) {
            case NSE -> ofFlows::nse;
            case KGE -> ofFlows::kge;
            case LOG_NSE -> {
                Efficiency ofLogarithms = new Efficiency(ofFlows.logarithms(observed));
                yield flows -> ofLogarithms.nse(ofFlows.logarithms(flows));
            }
        };
    }

    /** The fixed parameters, and the others from a place in the unit cube. */
    private Map<String, Double> parametersAt(double[] place) {
        Map<String, Double> parameters = new LinkedHashMap<>();
        int axis = 0;
        for (Conceptual.Parameter range : ranges) {
            Double fixed = model.parameters().get(range.name());
            parameters.put(range.name(), fixed == null ? valueAt(range, place[axis++]) : fixed);
        }
        return parameters;
    }

    private static double valueAt(Conceptual.Parameter range, double share) {
        double value = range.lowest() > 0 && range.highest() >= DECADES * range.lowest()
                ? range.lowest() * StrictMath.pow(range.highest() / range.lowest(), share)
                : range.lowest() + share * (range.highest() - range.lowest());
        // Six digits, so that a value copied from the report into `parameters` gives the same flows.
        return new BigDecimal(value).round(new MathContext(6)).doubleValue();
    }

    /** A SHA-256 of the settings and values that the result depends on. Names and the rest of the record are not. */
    public String fingerprint() {
        MessageDigest digest = Sha256.start();
        List<Object> settings = List.of(
                ranges,
                new TreeMap<>(model.parameters()),
                model.objective(),
                model.runs(),
                model.seed(),
                simulation.basin.axis().step(),
                simulation.perMillimetre,
                runs,
                Arrays.toString(scored));
        digest.update(settings.toString().getBytes(StandardCharsets.UTF_8));
        Weather weather = simulation.weather;
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES);
        DoubleStream.concat(
                        Arrays.stream(observed),
                        Stream.of(weather.precipitation, weather.demand, weather.celsius)
                                .flatMapToDouble(series -> runs.stream()
                                        .flatMapToDouble(run -> Arrays.stream(series, run.first(), run.last() + 1))))
                .forEachOrdered(value -> digest.update(bytes.putDouble(0, value).array()));
        return Sha256.finish(digest);
    }
}
