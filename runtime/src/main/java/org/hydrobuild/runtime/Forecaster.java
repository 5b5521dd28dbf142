package org.hydrobuild.runtime;

import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.MissingDataException;
import org.hydrobuild.dsl.Period;
import org.hydrobuild.dsl.syntax.Spelling;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.Series;
import org.hydrobuild.series.TimeAxis;

/**
 * Takes a basin's observations one step at a time, and forecasts from the newest. It holds only the history that the
 * model's signature asks for, and gives the same bits as {@link HydroModel#predict} on the whole record. Safe across
 * threads. A call that is refused changes nothing.
 *
 * <pre>{@code
 * Forecaster forecaster = model.forecaster(history);
 * forecaster.add(hour, Map.of("rain", 1.2, "air", 7.5));
 * List<Forecast> next = forecaster.forecast();
 * }</pre>
 */
public final class Forecaster {
    private final HydroModel model;
    private final Signature signature;
    private final String basin;
    private final Map<String, Double> attributes;

    /** Each input's values along {@link #held}. */
    private final Map<String, double[]> values = new LinkedHashMap<>();

    /** Ends on the newest step. */
    private TimeAxis held;

    Forecaster(HydroModel model, Forcing history) {
        this.model = model;
        signature = model.signature();
        basin = history.basin().id();
        attributes = history.basin().attributes();
        TimeAxis axis = history.axis();
        int length = Math.max(1, signature.history().inSteps(signature.step()));
        int first = axis.size() - length;
        held = new TimeAxis(axis.time(first), axis.step(), length);
        Forcing known = history.basin().variables().isEmpty() ? forcing(axis.start(), name -> new double[0]) : history;
        model.check(known);
        for (Signature.Input input : signature.inputs()) {
            Series series = known.basin().series(input.name());
            values.put(
                    input.name(),
                    IntStream.range(first, axis.size())
                            .mapToDouble(series::value)
                            .toArray());
        }
    }

    /** The start of the newest step, at which {@link #forecast()} is issued. */
    public synchronized LocalDateTime newest() {
        return held.time(held.size() - 1);
    }

    /**
     * Moves on to a later step. Steps that are skipped are gaps, as are inputs that are left out or NaN.
     *
     * @param time the start of the step, on the model's clock
     * @param observations by input, in the units of the signature
     * @throws HydroException if the step is not after the newest, or a name or a value is impossible
     */
    public synchronized void add(LocalDateTime time, Map<String, Double> observations) {
        int steps = indexOf(time) - (held.size() - 1);
        if (steps <= 0) {
            throw new HydroException("the step of " + time + (steps == 0 ? " was added already" : " comes too late")
                    + ", since the newest is " + newest() + "; use correct() to change a step that has passed");
        }
        check(time, observations);
        int kept = Math.max(0, held.size() - steps);
        for (double[] series : values.values()) {
            System.arraycopy(series, series.length - kept, series, 0, kept);
            Arrays.fill(series, kept, series.length, Double.NaN);
        }
        held = new TimeAxis(held.step().addTo(time, 1 - held.size()), held.step(), held.size());
        set(held.size() - 1, observations);
    }

    /**
     * Replaces values, or fills gaps, at the newest step or an earlier one. Inputs that are left out stay as they are.
     * A step older than the history that the model reads changes nothing.
     *
     * @throws HydroException if the step is after the newest, or a name or a value is impossible
     */
    public synchronized void correct(LocalDateTime time, Map<String, Double> observations) {
        int index = indexOf(time);
        if (index >= held.size()) {
            throw new HydroException(
                    "the step of " + time + " is after the newest, " + newest() + "; use add() for a new step");
        }
        check(time, observations);
        if (index >= 0) {
            set(index, observations);
        }
    }

    /**
     * Every variable and lead, issued at the newest step.
     *
     * @throws MissingDataException naming each variable and the times that this forecast lacks
     */
    public synchronized List<Forecast> forecast() {
        return issue(forcing(held.start(), this::series));
    }

    /**
     * As {@link #forecast()}, for a model that reads inputs after the issue time.
     *
     * @param outlook forecasts of those inputs. Only its steps after the newest are read, and none is kept.
     */
    public synchronized List<Forecast> forecast(Forcing outlook) {
        TimeAxis axis = outlook.axis();
        if (!ForcingCheck.isSame(axis.step(), held.step())) {
            throw new HydroException("the outlook's step is " + axis.step() + ", but the model's is " + signature.step()
                    + "; resample it");
        }
        int offset = indexOf(axis.start());
        int size = held.size() + signature.ahead().inSteps(signature.step());
        Forcing whole = empty(held.start());
        for (Signature.Input input : signature.inputs()) {
            double[] joined = Arrays.copyOf(series(input.name()), size);
            Series later = input.ahead().amount() == 0
                    ? null
                    : outlook.basin().variables().get(input.name());
            for (int i = held.size(); i < size; i++) {
                joined[i] = later == null ? Double.NaN : later.value(i - offset);
            }
            // With the outlook's own unit, so that a wrong one is refused.
            whole = whole.with(input.name(), later == null ? input.unit() : later.unit(), joined);
        }
        return issue(whole);
    }

    private List<Forecast> issue(Forcing forcing) {
        return model.predict(forcing, new Period(newest(), held.time(held.size())))
                .issuedAt(newest());
    }

    private int indexOf(LocalDateTime time) {
        int index = held.indexOf(time);
        if (!held.time(index).equals(time)) {
            throw new HydroException(time + " does not start a step of " + signature.step() + "; give the start of its"
                    + " step, such as " + held.time(index));
        }
        return index;
    }

    private void check(LocalDateTime time, Map<String, Double> observations) {
        for (String name : observations.keySet()) {
            if (!values.containsKey(name)) {
                throw new HydroException("model \"" + model.name() + "\" has no input \"" + name + "\"; "
                        + Spelling.cure(name, values.keySet()));
            }
        }
        model.check(forcing(time, name -> new double[] {observations.getOrDefault(name, Double.NaN)}));
    }

    private void set(int index, Map<String, Double> observations) {
        observations.forEach((name, value) -> series(name)[index] = value);
    }

    private double[] series(String input) {
        return Objects.requireNonNull(values.get(input));
    }

    private Forcing forcing(LocalDateTime start, Function<String, double[]> series) {
        Forcing forcing = empty(start);
        for (Signature.Input input : signature.inputs()) {
            forcing = forcing.with(input.name(), input.unit(), series.apply(input.name()));
        }
        return forcing;
    }

    private Forcing empty(LocalDateTime start) {
        return Forcing.of(new Basin(basin, new TimeAxis(start, held.step(), 0), Map.of(), attributes));
    }
}
