/** The trials of a search for settings, and their ranking. */
@NullMarked
package org.hydrobuild.dsl.search;

import org.jspecify.annotations.NullMarked;
