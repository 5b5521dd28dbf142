/** The Maven goals. They resolve artifacts, fork the worker and attach its results; the work is in {@code hydro-cli}. */
@NullMarked
package org.hydrobuild.maven;

import org.jspecify.annotations.NullMarked;
