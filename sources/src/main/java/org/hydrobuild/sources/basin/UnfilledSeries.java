package org.hydrobuild.sources.basin;

import org.hydrobuild.series.Series;
import org.jspecify.annotations.Nullable;

/**
 * A variable on the model's steps before any gap is filled, with the first and last step of its gauge's record.
 *
 * @param partial where gaps count as zero, what each step comes to from the rows that it has
 */
public record UnfilledSeries(
        Series series, int first, int last, @Nullable Series partial) {}
