/** Judges the basins that were read: gaps, suspect values, the periods covered, and targets that leak into inputs. */
@NullMarked
package org.hydrobuild.sources.check;

import org.jspecify.annotations.NullMarked;
