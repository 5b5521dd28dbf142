/** The tree that every front end produces, with the place of each value. For Hydro's own modules only. */
@NullMarked
package org.hydrobuild.dsl.syntax;

import org.jspecify.annotations.NullMarked;
