/** Means, quantiles and efficiencies, with the same bits on every JDK. */
@NullMarked
package org.hydrobuild.series.statistics;

import org.jspecify.annotations.NullMarked;
