/**
 * Scores a trained model, judges it by its gates and writes the results. {@link org.hydrobuild.evaluation.Validation}
 * is the way in.
 */
@NullMarked
package org.hydrobuild.evaluation;

import org.jspecify.annotations.NullMarked;
