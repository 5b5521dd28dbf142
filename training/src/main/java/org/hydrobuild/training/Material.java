package org.hydrobuild.training;

import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Period;
import org.hydrobuild.model.TrainedModel;
import org.hydrobuild.physics.Calibration;
import org.hydrobuild.physics.CalibrationTask;
import org.hydrobuild.physics.HybridPhysics;
import org.hydrobuild.series.Dataset;
import org.jspecify.annotations.Nullable;

/** What all runs of a model or of a search share, and what a cluster is sent once. Safe across threads. */
final class Material {
    private final Dataset data;
    private final @Nullable TrainedModel parent;
    private final @Nullable Yardstick yardstick;
    private final Function<CalibrationTask, Calibration> calibrator;
    private final Map<String, Calibration> calibrations = new ConcurrentHashMap<>();
    private @Nullable Setup latest;

    /** @param yardstick given only for a search */
    Material(Dataset data, @Nullable Yardstick yardstick) {
        this(data, null, yardstick, CalibrationTask::solve);
    }

    Material(
            Dataset data,
            @Nullable TrainedModel parent,
            @Nullable Yardstick yardstick,
            Function<CalibrationTask, Calibration> calibrator) {
        this.calibrator = calibrator;
        this.parent = parent;
        this.data = data.withoutHeldOut();
        this.yardstick = yardstick;
    }

    @Nullable
    Yardstick yardstick() {
        return yardstick;
    }

    /** The same for a search, which may know nothing of the test period. */
    Material without(Period test) {
        return with(TestBlindness.of(data, test), yardstick);
    }

    Material with(Yardstick measure) {
        return with(data, measure);
    }

    private Material with(Dataset record, @Nullable Yardstick measure) {
        return new Material(record, parent, measure, calibrator);
    }

    /** Restarts share one setup, while each trial has its own. */
    Setup setup(ModelSpec spec) {
        if (yardstick != null) {
            return Setup.of(spec, data, physics(spec), parent);
        }
        synchronized (this) {
            if (latest == null || !latest.spec().equals(spec)) {
                latest = Setup.of(spec, data, physics(spec), parent);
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

    void writeTo(Wire.Out out) throws IOException {
        DatasetWire.write(data, out);
        Parent.write(parent, out);
        out.writeBoolean(yardstick != null);
        if (yardstick != null) {
            yardstick.writeTo(out);
        }
    }

    static Material readFrom(Wire.In in) throws IOException {
        return new Material(
                DatasetWire.read(in),
                Parent.read(in),
                in.readBoolean() ? Yardstick.readFrom(in) : null,
                CalibrationTask::solve);
    }
}
