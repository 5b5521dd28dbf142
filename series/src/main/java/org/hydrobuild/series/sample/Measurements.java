package org.hydrobuild.series.sample;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.Period;
import org.hydrobuild.series.Basin;

/** What was measured of a quantity within a period. Nothing outside the period enters, not even as a change's base. */
public final class Measurements {
    private Measurements() {}

    public static double[] of(Channel.Measured channel, Basin basin, Period period) {
        int from = Math.max(0, basin.axis().indexFrom(period.start())) + channel.changeOver();
        int to = Math.min(basin.axis().size(), basin.axis().indexFrom(period.end()));
        return IntStream.range(from, to)
                .mapToDouble(index -> channel.observed(basin, index))
                .filter(Double::isFinite)
                .toArray();
    }

    /** The measurements of all basins in the training period, of which there must be some. */
    public static double[] required(Channel.Measured channel, List<Basin> basins, Period train) {
        double[] values = basins.stream()
                .flatMapToDouble(basin -> Arrays.stream(of(channel, basin, train)))
                .toArray();
        if (values.length == 0) {
            throw new HydroException("periods.train: \"" + channel.variable() + "\" has no measured "
                    + (channel.changeOver() > 0 ? "change" : "value") + " in " + train
                    + "; run hydro:inspect to see what the record covers, and choose a period within it");
        }
        return values;
    }
}
