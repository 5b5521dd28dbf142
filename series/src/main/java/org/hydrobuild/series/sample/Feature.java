package org.hydrobuild.series.sample;

import java.util.List;

/**
 * One column of a sample.
 *
 * @param bins what its steps hold, oldest first
 * @param constant whether its single bin stands on every step of a sequence, and not only on the last
 */
public record Feature(Channel channel, List<Bin> bins, boolean constant) {
    public Feature {
        bins = List.copyOf(bins);
    }
}
