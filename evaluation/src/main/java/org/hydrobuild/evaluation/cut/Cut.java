package org.hydrobuild.evaluation.cut;

import org.hydrobuild.dsl.Metric;
import org.hydrobuild.dsl.Split;
import org.hydrobuild.evaluation.metric.Score;

/** A part of one track in one period that can be scored. */
public interface Cut {
    /** The steps that it is scored on. */
    Stretch stretch();

    default Track track() {
        return stretch().track();
    }

    default Split period() {
        return stretch().period();
    }

    default Gauge gauge() {
        return track().gauge();
    }

    /** Which year, class, flood, level or signature this is; empty for a whole period. */
    String name();

    /** The metric's value. The cut must be of a kind that the metric's scope applies to. */
    Score score(Metric metric);

    /** The score as a number; NaN if it is undefined. */
    default double value(Metric metric) {
        return score(metric).value();
    }
}
