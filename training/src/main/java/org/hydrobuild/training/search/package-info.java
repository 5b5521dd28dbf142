/** Ranks the trials of a search, by successive halving. */
@NullMarked
package org.hydrobuild.training.search;

import org.jspecify.annotations.NullMarked;
