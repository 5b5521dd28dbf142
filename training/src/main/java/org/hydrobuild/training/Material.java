package org.hydrobuild.training;

import java.io.IOException;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Period;
import org.hydrobuild.series.Dataset;
import org.jspecify.annotations.Nullable;

/** What all runs of a model or of a search share, and what a cluster is sent once. Safe across threads. */
final class Material {
    private final Dataset data;
    private final @Nullable Yardstick yardstick;
    private @Nullable Setup latest;

    /** @param yardstick given only for a search */
    Material(Dataset data, @Nullable Yardstick yardstick) {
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
        return new Material(record, measure);
    }

    /** Restarts share one setup, while each trial has its own. */
    Setup setup(ModelSpec spec) {
        if (yardstick != null) {
            return Setup.of(spec, data);
        }
        synchronized (this) {
            if (latest == null || !latest.spec().equals(spec)) {
                latest = Setup.of(spec, data);
            }
            return latest;
        }
    }

    void writeTo(Wire.Out out) throws IOException {
        DatasetWire.write(data, out);
        out.writeBoolean(yardstick != null);
        if (yardstick != null) {
            yardstick.writeTo(out);
        }
    }

    static Material readFrom(Wire.In in) throws IOException {
        return new Material(DatasetWire.read(in), in.readBoolean() ? Yardstick.readFrom(in) : null);
    }
}
