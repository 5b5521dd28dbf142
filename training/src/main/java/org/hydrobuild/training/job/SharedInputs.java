package org.hydrobuild.training.job;

import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.model.TrainedModel;
import org.hydrobuild.physics.Calibration;
import org.hydrobuild.physics.CalibrationTask;
import org.hydrobuild.physics.HybridPhysics;
import org.hydrobuild.series.Dataset;
import org.hydrobuild.training.checkpoint.DatasetWire;
import org.hydrobuild.training.checkpoint.Wire;
import org.hydrobuild.training.fit.TrainingSetup;
import org.hydrobuild.training.fit.TrialScorer;
import org.hydrobuild.training.fit.WarmStart;
import org.jspecify.annotations.Nullable;

/** What all jobs of a model or of a search share, and what a cluster is sent once. Safe across threads. */
public final class SharedInputs {
    private final Dataset data;
    private final @Nullable TrainedModel parent;
    private final @Nullable TrialScorer scorer;
    private final Function<CalibrationTask, Calibration> calibrator;
    private final Map<String, Calibration> calibrations = new ConcurrentHashMap<>();
    private @Nullable TrainingSetup latest;

    /** @param scorer given only for a search */
    public SharedInputs(
            Dataset data,
            @Nullable TrainedModel parent,
            @Nullable TrialScorer scorer,
            Function<CalibrationTask, Calibration> calibrator) {
        this.calibrator = calibrator;
        this.parent = parent;
        this.data = data.withoutHeldOut();
        this.scorer = scorer;
    }

    public @Nullable TrialScorer scorer() {
        return scorer;
    }

    public SharedInputs scoredBy(TrialScorer trials) {
        return new SharedInputs(data, parent, trials, calibrator);
    }

    /** Restarts share one setup, while each trial has its own. */
    public TrainingSetup setup(ModelSpec spec) {
        if (scorer != null) {
            return TrainingSetup.of(spec, data, physics(spec), parent);
        }
        synchronized (this) {
            if (latest == null || !latest.spec().equals(spec)) {
                latest = TrainingSetup.of(spec, data, physics(spec), parent);
            }
            return latest;
        }
    }

    /** Trials share a calibration. A cluster's machines make their own, which has the same bits. */
    private HybridPhysics physics(ModelSpec spec) {
        return HybridPhysics.calibrate(
                spec,
                data.basins(),
                task -> calibrations.computeIfAbsent(task.fingerprint(), key -> calibrator.apply(task)));
    }

    public void writeTo(Wire.Out out) throws IOException {
        DatasetWire.write(data, out);
        WarmStart.write(parent, out);
        out.writeBoolean(scorer != null);
        if (scorer != null) {
            scorer.writeTo(out);
        }
    }

    public static SharedInputs readFrom(Wire.In in) throws IOException {
        return new SharedInputs(
                DatasetWire.read(in),
                WarmStart.read(in),
                in.readBoolean() ? TrialScorer.readFrom(in) : null,
                CalibrationTask::solve);
    }
}
