/** Which inputs, at which lags, a network's prediction of a flood rests on. */
@NullMarked
package org.hydrobuild.evaluation.explain;

import org.jspecify.annotations.NullMarked;
