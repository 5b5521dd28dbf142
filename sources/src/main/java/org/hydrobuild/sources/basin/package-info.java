/** Chooses each variable's series from what the files offer, and joins those of a basin on one time axis. */
@NullMarked
package org.hydrobuild.sources.basin;

import org.jspecify.annotations.NullMarked;
