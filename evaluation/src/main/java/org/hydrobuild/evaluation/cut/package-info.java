/**
 * Predictions beside observations, cut by period, year, flow class, flood and warning level. Not a public interface.
 */
@NullMarked
package org.hydrobuild.evaluation.cut;

import org.jspecify.annotations.NullMarked;
