/** Series on a regular time axis, and the scalers that bring them to a common size. */
@NullMarked
package org.hydrobuild.series;

import org.jspecify.annotations.NullMarked;
