/** Predictions beside observations, scored by period, year, flow class, flood and warning level. */
@NullMarked
package org.hydrobuild.evaluation.hindcast;

import org.jspecify.annotations.NullMarked;
