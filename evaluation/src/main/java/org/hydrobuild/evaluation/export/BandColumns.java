package org.hydrobuild.evaluation.export;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hydrobuild.evaluation.cut.Hindcast;
import org.hydrobuild.evaluation.cut.Track;
import org.hydrobuild.text.Decimals;

/** The columns of predictions.csv that follow the fixed ones: a model's quantiles, then its spread. */
record BandColumns(List<Double> levels, boolean spread) {
    static BandColumns of(Hindcast hindcast) {
        return new BandColumns(
                hindcast.tracks().get(0).band().levels(),
                hindcast.tracks().stream().anyMatch(track -> track.band().hasSpread()));
    }

    /** Each name after a comma. */
    String header() {
        return levels.stream().map(level -> ",q" + Decimals.exact(level)).collect(Collectors.joining())
                + (spread ? ",spread" : "");
    }

    Stream<String> cells(Track track, int step) {
        return DoubleStream.concat(
                        Arrays.stream(track.band().quantiles(step)),
                        spread ? DoubleStream.of(track.band().spread(step)) : DoubleStream.empty())
                .mapToObj(Decimals::exact);
    }
}
