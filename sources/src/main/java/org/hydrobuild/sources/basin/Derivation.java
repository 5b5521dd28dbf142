package org.hydrobuild.sources.basin;

import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.Evaporation;
import org.hydrobuild.dsl.Fill;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.Unit;
import org.hydrobuild.dsl.Variable;
import org.hydrobuild.dsl.Watershed;
import org.hydrobuild.physics.PotentialEvaporation;
import org.hydrobuild.physics.Sunlight;
import org.hydrobuild.series.GapFilling;
import org.hydrobuild.series.Series;
import org.hydrobuild.series.TimeAxis;
import org.hydrobuild.series.UnitConversion;
import org.jspecify.annotations.Nullable;

/** Completes a basin's series: derives the variables that have no source, and fills gaps as each variable asks. */
public final class Derivation {
    private final Watershed watershed;
    private final Site site;
    private final TimeAxis axis;
    private final Map<String, UnfilledSeries> gauges;
    private final Map<String, Series> finished = new HashMap<>();

    public Derivation(Watershed watershed, Site site, TimeAxis axis, Map<String, UnfilledSeries> gauges) {
        this.watershed = watershed;
        this.site = site;
        this.axis = axis;
        this.gauges = gauges;
    }

    /** A variable as the model sees it. */
    public Series series(String name) {
        Series series = finished.get(name);
        if (series == null) {
            series = fill(name, unfilled(name));
            finished.put(name, series);
        }
        return series;
    }

    /** How a variable with no source is made, for the inspection. */
    String origin(String name) {
        Variable variable = watershed.variable(name);
        Evaporation evaporation = variable.evaporation();
        return evaporation == null
                ? "the weighted mean of " + String.join(", ", variable.mean().keySet())
                : "by the " + evaporation.formula() + " formula from " + String.join(", ", evaporation.temperatures());
    }

    /** Gaps are filled from what another gauge measured, so two gauges can fill each other. */
    private Series unfilled(String name) {
        UnfilledSeries gauge = gauges.get(name);
        Variable variable = watershed.variable(name);
        Evaporation evaporation = variable.evaporation();
        return gauge != null
                ? gauge.series()
                : evaporation != null ? evaporation(variable, evaporation) : mean(variable);
    }

    private Series fill(String name, Series series) {
        Fill fill = watershed.variable(name).fill();
        if (fill == null) {
            return series;
        }
        GapFilling filling = new GapFilling(series);
        if (fill.from() != null) {
            filling.from(in(unfilled(fill.from()), series.unit()), Objects.requireNonNullElse(fill.factor(), 1.0));
        }
        if (fill.linear() != null) {
            filling.linear(fill.linear().inSteps(axis.step()));
        }
        if (fill.zero()) {
            UnfilledSeries gauge = gauges.get(name);
            if (gauge != null && gauge.partial() != null) {
                filling.from(gauge.partial(), 1);
            }
            int[] own = gauge == null ? present(series.toArray()).toArray() : new int[] {gauge.first(), gauge.last()};
            if (own.length > 0) {
                filling.zero(own[0], own[own.length - 1]);
            }
        }
        return filling.result();
    }

    /** A gap in any gauge is a gap in the mean: the others alone would describe another area. */
    private Series mean(Variable variable) {
        double total = variable.mean().values().stream()
                .mapToDouble(Double::doubleValue)
                .sum();
        double[] values = new double[axis.size()];
        variable.mean().forEach((name, weight) -> {
            Series part = in(series(name), variable.unit());
            Arrays.setAll(values, i -> values[i] + weight * part.value(i));
        });
        Arrays.setAll(values, i -> values[i] / total);
        return derived(variable.kind(), variable.unit(), values, variable.mean().keySet());
    }

    private Series evaporation(Variable variable, Evaporation recipe) {
        Double latitude = site.latitude();
        if (latitude == null) {
            throw new HydroException("no file states the latitude, which evaporation needs; set `latitude`");
        }
        IntToDoubleFunction low = celsius(recipe.minimum());
        IntToDoubleFunction high = celsius(recipe.maximum());
        IntToDoubleFunction mean = recipe.temperature() != null
                ? celsius(recipe.temperature())
                : i -> (low.applyAsDouble(i) + high.applyAsDouble(i)) / 2;
        Sunlight[] year = IntStream.rangeClosed(1, 366)
                .mapToObj(day -> Sunlight.at(latitude, day))
                .toArray(Sunlight[]::new);
        double[] values = new double[axis.size()];
        Arrays.setAll(values, i -> {
            LocalDateTime middle = axis.time(i).plusSeconds((long) UnitConversion.seconds(axis, i) / 2);
            Sunlight sun = year[middle.getDayOfYear() - 1];
            return switch (recipe.formula()) {
                case OUDIN -> PotentialEvaporation.oudin(mean.applyAsDouble(i), sun);
                case HAMON -> PotentialEvaporation.hamon(mean.applyAsDouble(i), sun);
                case HARGREAVES ->
                    PotentialEvaporation.hargreaves(
                            mean.applyAsDouble(i), low.applyAsDouble(i), high.applyAsDouble(i), sun);
            };
        });
        return in(derived(variable.kind(), Unit.DepthRate.MM_PER_DAY, values, recipe.temperatures()), variable.unit());
    }

    private IntToDoubleFunction celsius(@Nullable String name) {
        return name == null ? i -> Double.NaN : in(series(name), Unit.Temperature.DEG_C)::value;
    }

    /** What rests on a stand-in is a stand-in. */
    private Series derived(Kind kind, Unit unit, double[] values, Collection<String> from) {
        BitSet filled = new BitSet();
        BitSet interpolated = new BitSet();
        for (Series part : from.stream().map(this::series).toList()) {
            present(values).filter(part::isFilled).forEach(filled::set);
            present(values).filter(part::isInterpolated).forEach(interpolated::set);
        }
        return new Series(kind, unit, values, filled, interpolated);
    }

    private static IntStream present(double[] values) {
        return IntStream.range(0, values.length).filter(i -> !Double.isNaN(values[i]));
    }

    private Series in(Series series, Unit unit) {
        return UnitConversion.convert(series, unit, axis, site.area());
    }
}
