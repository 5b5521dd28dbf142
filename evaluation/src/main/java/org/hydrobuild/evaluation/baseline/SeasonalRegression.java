package org.hydrobuild.evaluation.baseline;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.SingularValueDecomposition;
import org.hydrobuild.dsl.Split;
import org.hydrobuild.dsl.Unit;
import org.hydrobuild.evaluation.observed.ObservedGauge;
import org.hydrobuild.series.Series;
import org.hydrobuild.series.UnitConversion;

/**
 * The MLR of Xu et al. 2020: for each third of a month, least squares on the last two observed values and the mean rain
 * of the last three steps. With no lead, the rain includes the step predicted.
 */
final class SeasonalRegression {
    private static final int SEASONS = 36;
    private static final int TERMS = 6;
    private static final double NEGLIGIBLE = 1e-10;

    /** A season with fewer values borrows those of its neighbours. */
    private static final int LEAST_VALUES = 3 * TERMS;

    /** But none from further off than this, in thirds of a month: a season that training never saw has no answer. */
    private static final int FARTHEST = 9;

    private final ObservedGauge gauge;
    private final Series target;
    private final List<Series> rain;
    private final int lead;
    private final List<Optional<double[]>> coefficients = new ArrayList<>();

    SeasonalRegression(ObservedGauge gauge, List<String> rainGauges, int lead) {
        this.gauge = gauge;
        this.lead = lead;
        target = gauge.basin().series(gauge.variable());
        rain = rainGauges.stream()
                .map(name -> UnitConversion.convert(gauge.basin().series(name), Unit.Length.MM, gauge.axis(), null))
                .toList();
        Map<Integer, List<Integer>> usable = gauge.steps(Split.TRAIN).stream()
                .filter(step ->
                        gauge.isObserved(step) && Arrays.stream(terms(step)).noneMatch(Double::isNaN))
                .boxed()
                .collect(Collectors.groupingBy(this::season));
        for (int season = 0; season < SEASONS; season++) {
            List<Integer> steps = new ArrayList<>(usable.getOrDefault(season, List.of()));
            for (int reach = 1; reach <= FARTHEST && steps.size() < LEAST_VALUES; reach++) {
                steps.addAll(usable.getOrDefault(Math.floorMod(season - reach, SEASONS), List.of()));
                steps.addAll(usable.getOrDefault((season + reach) % SEASONS, List.of()));
            }
            coefficients.add(steps.size() < LEAST_VALUES ? Optional.empty() : Optional.of(leastSquares(steps)));
        }
    }

    /** By singular values, so that a season without rain gets no weight on it in place of no solution. */
    private double[] leastSquares(List<Integer> steps) {
        SingularValueDecomposition parts = new SingularValueDecomposition(
                new Array2DRowRealMatrix(steps.stream().map(this::terms).toArray(double[][]::new), false));
        double[] singular = parts.getSingularValues();
        double[] along = parts.getUT()
                .operate(steps.stream().mapToDouble(gauge::observed).toArray());
        // The library's own solver keeps smaller values, and so turns a smooth recession's rounding errors into bias.
        Arrays.setAll(along, i -> singular[i] > NEGLIGIBLE * singular[0] ? along[i] / singular[i] : 0);
        return parts.getV().operate(along);
    }

    /** The prediction for a step; NaN where a term is missing. */
    double at(int step) {
        double value = coefficients
                .get(season(step))
                .map(weights -> new ArrayRealVector(weights, false).dotProduct(new ArrayRealVector(terms(step), false)))
                .orElse(Double.NaN);
        return gauge.spec().watershed().variable(gauge.variable()).mayBeNegative() ? value : Math.max(0, value);
    }

    private double[] terms(int step) {
        int last = step - Math.max(1, lead);
        int issue = step - lead;
        return new double[] {
            1, known(target, last), known(target, last - 1), meanRain(issue), meanRain(issue - 1), meanRain(issue - 2)
        };
    }

    private double meanRain(int step) {
        double sum = 0;
        for (Series series : rain) {
            sum += known(series, step);
        }
        return sum / rain.size();
    }

    /** An interpolated value rests on a later one, which may be the answer. */
    private static double known(Series series, int step) {
        return series.isInterpolated(step) ? Double.NaN : series.value(step);
    }

    private int season(int step) {
        LocalDateTime time = gauge.axis().time(step);
        return 3 * (time.getMonthValue() - 1) + Math.min(2, (time.getDayOfMonth() - 1) / 10);
    }
}
