package org.hydrobuild.pipeline;

import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Periods;
import org.hydrobuild.dsl.compiler.ModelCompiler;
import org.hydrobuild.dsl.syntax.Place;
import org.hydrobuild.dsl.syntax.Problems;
import org.hydrobuild.dsl.syntax.Unbinder;
import org.hydrobuild.model.TrainedModel;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.Dataset;
import org.hydrobuild.series.Series;

/** Settles rolling periods on dates. Training does so once, and the trained model's spec holds the dates from then on. */
final class RollingPeriods {
    private RollingPeriods() {}

    /** The spec with the dates that its periods have on this record. */
    static ModelSpec settle(ModelSpec spec, Dataset data) {
        if (spec.periods().rolling() == null) {
            return spec;
        }
        // The first variable to end ends the record, but one basin's closed gauge does not hold the others back.
        return Stream.concat(spec.target().variables().stream(), spec.variablesRead().stream())
                .flatMap(
                        name -> data.basins().stream()
                                .flatMap(basin -> end(basin, name).stream())
                                .max(Comparator.naturalOrder())
                                .stream())
                .min(Comparator.naturalOrder())
                .map(end -> with(spec, spec.periods().rolledTo(end)))
                .orElse(spec);
    }

    /** A trained model under today's spec, which may have other gates, with the dates that it was trained on. */
    static TrainedModel under(ModelSpec spec, TrainedModel trained) {
        return trained.withSpec(
                spec.periods().rolling() == null
                        ? spec
                        : with(spec, trained.spec().periods()));
    }

    private static Optional<LocalDateTime> end(Basin basin, String variable) {
        Series series = basin.series(variable);
        return IntStream.iterate(series.size(), end -> end > 0, end -> end - 1)
                .filter(end -> !Double.isNaN(series.value(end - 1)))
                .mapToObj(basin.axis()::time)
                .findFirst();
    }

    private static ModelSpec with(ModelSpec spec, Periods periods) {
        Place nowhere = Place.of("");
        return ModelCompiler.restore(
                        Unbinder.fields(spec, nowhere).with("periods", Unbinder.fields(periods, nowhere)),
                        new Problems())
                .orElseThrow();
    }
}
