/** Reads times as files write them, and puts readings in order on the model's clock, each with its interval. */
@NullMarked
package org.hydrobuild.sources.time;

import org.jspecify.annotations.NullMarked;
