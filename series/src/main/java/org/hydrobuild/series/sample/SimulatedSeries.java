package org.hydrobuild.series.sample;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Conceptual;
import org.hydrobuild.dsl.Hybrid;
import org.hydrobuild.dsl.ModelSpec;

/**
 * A series that a hybrid computes from weather.
 *
 * @param warmUp how many steps of that weather each value depends on, its own included
 */
public record SimulatedSeries(String name, List<String> weather, int warmUp) {
    public SimulatedSeries {
        weather = List.copyOf(weather);
    }

    /** Those of a model: one for each target that a built-in baseline simulates for it. */
    static List<SimulatedSeries> of(ModelSpec spec) {
        List<SimulatedSeries> all = new ArrayList<>();
        spec.simulations().forEach((target, baseline) -> {
            if (baseline instanceof Conceptual model) {
                int warmUp = model.warmUp().inSteps(spec.watershed().step());
                all.add(new SimulatedSeries(
                        Hybrid.seriesOf(baseline, target), model.weatherIn(spec.watershed()), warmUp));
            }
        });
        return all;
    }

    /** The weather behind a need, if it is one of this series. */
    Stream<Need> behind(Need need) {
        return need.variable().equals(name)
                ? weather.stream().map(variable -> new Need(variable, need.oldest() - warmUp + 1, need.newest()))
                : Stream.empty();
    }
}
