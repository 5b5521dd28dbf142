package org.hydrobuild.evaluation.explain;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Split;
import org.hydrobuild.evaluation.metric.Distribution;
import org.hydrobuild.evaluation.observed.ObservedGauge;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.Series;

/** The record that a flood is set against: no rain, rivers at their lowest, and all else as usual for the season. */
final class DrySpell {
    private DrySpell() {}

    static Basin of(ModelSpec spec, Basin basin, List<String> inputs) {
        Map<String, Series> variables = new LinkedHashMap<>(basin.variables());
        for (String input : inputs) {
            ObservedGauge gauge = new ObservedGauge(spec, basin, input);
            double[] values = new double[basin.axis().size()];
            Arrays.setAll(values, level(gauge, basin.series(input)));
            variables.put(input, new Series(gauge.kind(), gauge.unit(), values));
        }
        return new Basin(basin.id(), basin.axis(), variables, basin.attributes());
    }

    private static IntToDoubleFunction level(ObservedGauge gauge, Series series) {
        // A basin that the model never learnt from may have nothing in the training period.
        Distribution training = gauge.distribution(Split.TRAIN);
        Distribution known = training.size() > 0 ? training : new Distribution(series.toArray());
        return switch (gauge.kind()) {
            case PRECIPITATION -> step -> 0;
            case DISCHARGE, STAGE -> step -> known.percentile(0);
            case TEMPERATURE, EVAPORATION, OTHER ->
                step -> Double.isNaN(gauge.climatology(step)) ? known.percentile(50) : gauge.climatology(step);
        };
    }
}
