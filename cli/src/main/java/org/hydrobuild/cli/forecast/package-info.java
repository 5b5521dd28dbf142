/** Forecasts from new files: when they are issued, and how they are written. */
@NullMarked
package org.hydrobuild.cli.forecast;

import org.jspecify.annotations.NullMarked;
