package org.hydrobuild.evaluation.cut;

import org.hydrobuild.dsl.Metric;
import org.hydrobuild.dsl.Split;
import org.hydrobuild.evaluation.metric.Score;

/** A part of one track in one period that can be scored. */
public interface Cut {
    Track track();

    Split period();

    /** Which year, class, flood, level or signature this is; empty for a whole period. */
    String name();

    /** The metric's value. The cut must be of a kind that the metric's scope applies to. */
    Score score(Metric metric);
}
