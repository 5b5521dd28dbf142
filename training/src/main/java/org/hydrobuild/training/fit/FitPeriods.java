package org.hydrobuild.training.fit;

import java.util.Comparator;
import java.util.List;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Period;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.TimeAxis;
import org.jspecify.annotations.Nullable;

/** The periods that a fit learns from and validates on, once a validation share has been cut off. */
public record FitPeriods(Period train, @Nullable Period validation) {
    /** A share is the end of the training period, measured over the part of it that any basin's record covers. */
    public static FitPeriods of(ModelSpec spec, List<Basin> basins) {
        Period train = spec.periods().train();
        Double share = spec.training().validationShare();
        if (share == null) {
            return new FitPeriods(train, spec.periods().validation());
        }
        TimeAxis axis = basins.stream()
                .map(Basin::axis)
                .max(Comparator.comparingInt(TimeAxis::size))
                .orElseThrow();
        int from = axis.indexFrom(train.end());
        int to = axis.indexFrom(train.start());
        for (Basin basin : basins) {
            TimeAxis own = basin.axis();
            int first = Math.max(axis.indexFrom(own.start()), axis.indexFrom(train.start()));
            int end = Math.min(axis.indexFrom(own.time(own.size())), axis.indexFrom(train.end()));
            if (first < end) {
                from = Math.min(from, first);
                to = Math.max(to, end);
            }
        }
        int cut = to - (int) Math.round(share * (to - from));
        if (cut <= from || cut >= to) {
            throw new HydroException("training.validationShare: " + share + " of " + Math.max(0, to - from)
                    + " steps leaves nothing on one side; change the share, or lengthen periods.train");
        }
        return new FitPeriods(new Period(train.start(), axis.time(cut)), new Period(axis.time(cut), train.end()));
    }
}
