package org.hydrobuild.evaluation.metric;

import java.util.Arrays;
import java.util.Collection;
import java.util.function.ToDoubleFunction;
import org.hydrobuild.series.statistics.Quantiles;

/** Values in order of size: a flow-duration curve, if they are flows. */
public final class Distribution {
    private final double[] ascending;

    /** The distribution of those values that are not NaN. */
    public Distribution(double[] values) {
        ascending = Arrays.stream(values).filter(value -> !Double.isNaN(value)).toArray();
        Arrays.sort(ascending);
    }

    public static <T> Distribution of(Collection<T> items, ToDoubleFunction<T> value) {
        return new Distribution(items.stream().mapToDouble(value).toArray());
    }

    public int size() {
        return ascending.length;
    }

    /** The value with {@code rank} higher ones before it. */
    double fromTop(int rank) {
        return ascending[ascending.length - 1 - rank];
    }

    /** The percentile, linear between ranks as in NumPy and R; NaN if there are no values. */
    public double percentile(double percent) {
        return ascending.length == 0 ? Double.NaN : Quantiles.percentile(ascending, percent);
    }
}
