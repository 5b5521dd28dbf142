/** The Maven goals. They resolve artifacts, fork the worker and attach its results; hydro-cli does the work. */
@NullMarked
package org.hydrobuild.maven;

import org.jspecify.annotations.NullMarked;
