package org.hydrobuild.evaluation.hindcast;

import org.hydrobuild.dsl.Metric;
import org.hydrobuild.dsl.Split;
import org.hydrobuild.evaluation.metric.Score;
import org.hydrobuild.evaluation.observed.ObservedGauge;

/** A part of one series in one period that can be scored. */
public interface ScoredPart {
    /** The steps that it is scored on. */
    StepSubset subset();

    default PredictedSeries series() {
        return subset().series();
    }

    default Split period() {
        return subset().period();
    }

    default ObservedGauge gauge() {
        return series().gauge();
    }

    /** Which year, class, flood, level or signature this is; empty for a whole period. */
    String name();

    /** The metric's value. The part must be of a kind that the metric's scope applies to. */
    Score score(Metric metric);

    /** The score as a number; NaN if it is undefined. */
    default double value(Metric metric) {
        return score(metric).value();
    }
}
