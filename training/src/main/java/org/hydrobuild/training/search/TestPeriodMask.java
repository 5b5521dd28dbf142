package org.hydrobuild.training.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import org.hydrobuild.dsl.Period;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.Dataset;
import org.hydrobuild.series.Series;
import org.hydrobuild.training.checkpoint.DatasetWire;

/**
 * Takes the test period out of a record. Masking its targets would not do: a window may reach back into it, and a gap
 * at its edge may have been filled from it.
 */
final class TestPeriodMask {
    private TestPeriodMask() {}

    static Dataset apply(Dataset data, Period test) {
        return new Dataset(data.basins().stream().map(basin -> of(basin, test)).toList(), data.checksums());
    }

    private static Basin of(Basin basin, Period test) {
        int from = Math.max(0, basin.axis().indexFrom(test.start()));
        int to = Math.min(basin.axis().size(), basin.axis().indexFrom(test.end()));
        Map<String, Series> variables = new LinkedHashMap<>(basin.variables());
        if (from < to) {
            variables.replaceAll((name, series) -> without(series, from, to));
        }
        return new Basin(basin.id(), basin.axis(), variables, basin.attributes());
    }

    private static Series without(Series series, int start, int end) {
        BitSet filled = DatasetWire.steps(series, series::isFilled);
        BitSet interpolated = DatasetWire.steps(series, series::isInterpolated);
        int from = filled.previousClearBit(start - 1) + 1;
        int to = filled.nextClearBit(end);
        double[] values = series.toArray();
        Arrays.fill(values, from, to, Double.NaN);
        filled.clear(from, to);
        interpolated.clear(from, to);
        return new Series(series.kind(), series.unit(), values, filled, interpolated);
    }
}
