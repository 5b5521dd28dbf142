package org.hydrobuild.training.fit;

import java.util.List;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Period;
import org.hydrobuild.dsl.Split;
import org.hydrobuild.model.NetworkSpec;
import org.hydrobuild.series.Basin;
import org.jspecify.annotations.Nullable;

/**
 * The samples that one network learns from and is validated on.
 *
 * @param name empty if it is the model's only network
 * @param refit those of the whole training period, where there is a refit
 */
public record TrainingSplit(
        String name,
        NetworkData data,
        SampleSet train,
        @Nullable SampleSet validation,
        @Nullable SampleSet refit) {
    public static TrainingSplit of(String name, NetworkSpec network, List<Basin> basins) {
        NetworkData data = NetworkData.of(network, basins);
        ModelSpec spec = data.spec();
        FitPeriods periods = FitPeriods.of(spec, data.basins());
        Period held = periods.validation();
        return new TrainingSplit(
                name,
                data,
                samples(data, Split.TRAIN, periods.train()),
                held == null ? null : samples(data, Split.VALIDATION, held),
                spec.training().refit()
                        ? samples(data, Split.TRAIN, spec.periods().train())
                        : null);
    }

    private static SampleSet samples(NetworkData data, Split split, Period period) {
        SampleSet set = new SampleSet(data, period);
        if (set.size() == 0) {
            throw new HydroException("model \"" + data.spec().model() + "\": the " + split + " period " + period
                    + " has " + set.tally() + ". Run hydro:inspect to see what the record covers; then move the period,"
                    + " shorten the look-back or fill the gaps.");
        }
        return set;
    }

    void describe(TrainingListener listener) {
        FitLog log = new FitLog(name, 0, 1, listener);
        describe(log, Split.TRAIN, train);
        describe(log, Split.VALIDATION, validation);
        Period test = data.spec().periods().test();
        describe(log, Split.TEST, samples(data, Split.TEST, test));
        describe(log.refit(), Split.TRAIN, refit);
    }

    private static void describe(FitLog log, Split split, @Nullable SampleSet set) {
        if (set != null) {
            log.note(split + " " + set.period() + ": " + set.tally());
        }
    }
}
