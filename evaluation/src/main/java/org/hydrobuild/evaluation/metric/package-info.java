/** The formulas of the metrics, on plain arrays of observed and predicted values. */
@NullMarked
package org.hydrobuild.evaluation.metric;

import org.jspecify.annotations.NullMarked;
