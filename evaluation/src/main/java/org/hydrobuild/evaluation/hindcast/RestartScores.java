package org.hydrobuild.evaluation.hindcast;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.Metric;
import org.hydrobuild.dsl.Split;
import org.hydrobuild.runtime.HydroModel;
import org.hydrobuild.runtime.LearningCurve;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.Dataset;

/**
 * How one restart of a model did. It is for reading only: which restart is shipped was settled before it was scored.
 *
 * @param divergence why it has no scores, or empty
 * @param epochs those that it ran, as the mean over its networks
 * @param bestEpoch that of the lowest validation loss, as the same mean; NaN without validation data
 */
public record RestartScores(
        long seed,
        boolean shipped,
        String divergence,
        double epochs,
        double bestEpoch,
        double secondsPerEpoch,
        List<Skill> skills) {
    /** The scores of a whole period at one gauge and lead; NaN where one is undefined. */
    public record Skill(Split period, String basin, String variable, String lead, double nse, double rmse, double ve) {}

    public RestartScores {
        skills = List.copyOf(skills);
    }

    public static RestartScores diverged(long seed, String why) {
        return new RestartScores(seed, false, why, Double.NaN, Double.NaN, Double.NaN, List.of());
    }

    /** Scores a restart on the validation and test periods. */
    public static RestartScores of(HydroModel restart, Dataset data, boolean shipped, double secondsPerEpoch) {
        List<LearningCurve> curves = restart.learningCurves();
        return new RestartScores(
                restart.provenance().seed(),
                shipped,
                "",
                curves.stream()
                        .mapToInt(curve -> curve.epochs().size())
                        .average()
                        .orElseThrow(),
                curves.stream().mapToDouble(RestartScores::bestEpoch).average().orElseThrow(),
                secondsPerEpoch,
                data.basins().stream().flatMap(basin -> skills(restart, basin)).toList());
    }

    /** Basin by basin, so that restarts scored side by side hold little at a time. */
    private static Stream<Skill> skills(HydroModel restart, Basin basin) {
        Hindcast hindcast;
        try {
            hindcast = new Hindcast(Hindcast.predictions(restart, basin), Set.of(), List.of());
        } catch (HydroException overflow) {
            // One wild restart must not cost the others. If it is the one shipped, validation fails on it.
            return Stream.of();
        }
        return hindcast.periods().stream()
                .filter(period -> period != Split.TRAIN)
                .flatMap(period -> hindcast.wholes(period).stream())
                .map(whole -> new Skill(
                        whole.period(),
                        BasinGroup.id(whole),
                        whole.gauge().variable(),
                        whole.series().lead().toString(),
                        whole.value(Metric.NSE),
                        whole.value(Metric.RMSE),
                        whole.value(Metric.VE)));
    }

    private static double bestEpoch(LearningCurve curve) {
        double best = Double.NaN;
        double least = Double.POSITIVE_INFINITY;
        for (int epoch = 1; epoch <= curve.epochs().size(); epoch++) {
            Double loss = curve.epochs().get(epoch - 1).validationLoss();
            if (loss != null && loss < least) {
                least = loss;
                best = epoch;
            }
        }
        return best;
    }
}
