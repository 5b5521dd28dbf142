/** Basins' outlines, and the share that each cell of a grid has in them. */
@NullMarked
package org.hydrobuild.sources.grid;

import org.jspecify.annotations.NullMarked;
