package org.hydrobuild.sources;

import org.hydrobuild.series.Series;

/** A variable on the model's steps before any gap is filled, with the first and last step of its gauge's record. */
record Measured(Series series, int first, int last) {}
