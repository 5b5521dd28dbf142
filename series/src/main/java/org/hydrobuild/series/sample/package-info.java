/** Samples: what a network sees of a record at one issue time. They are indexed, and never stored. */
@NullMarked
package org.hydrobuild.series.sample;

import org.jspecify.annotations.NullMarked;
