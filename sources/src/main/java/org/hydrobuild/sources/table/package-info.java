/** Cuts text into cells, finds the header, data and time columns among them, and offers each column as a series. */
@NullMarked
package org.hydrobuild.sources.table;

import org.jspecify.annotations.NullMarked;
