package org.hydrobuild.training.cluster;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ServiceLoader;
import java.util.function.BooleanSupplier;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.yaml.SpecYaml;
import org.hydrobuild.engine.Engine;
import org.hydrobuild.engine.cpu.CpuEngine;
import org.hydrobuild.training.checkpoint.Checkpoint;
import org.hydrobuild.training.checkpoint.TimeSlice;
import org.hydrobuild.training.checkpoint.Wire;
import org.hydrobuild.training.fit.TrainingListener;
import org.hydrobuild.training.job.SharedInputs;
import org.hydrobuild.training.job.TrainingJob;

/** A slice of a job, as a machine of a {@link Cluster} gets it. */
public record RemoteTask(TrainingJob job, Checkpoint from, String engine, Duration length, Instant deadline) {

    void writeTo(Wire.Out out) throws IOException {
        out.text(SpecYaml.write(job.spec()));
        out.writeLong(job.seed());
        out.writeInt(job.until());
        out.writeBoolean(job.refit());
        from.writeTo(out);
        out.text(engine);
        out.writeLong(length.toMillis());
        out.writeLong(deadline.toEpochMilli());
    }

    private static RemoteTask readFrom(Wire.In in) throws IOException {
        return new RemoteTask(
                new TrainingJob(
                        "", SpecYaml.read(in.text(), "the spec"), in.readLong(), in.readInt(), in.readBoolean()),
                Checkpoint.readFrom(in),
                in.text(),
                Duration.ofMillis(in.readLong()),
                Instant.ofEpochMilli(in.readLong()));
    }

    /**
     * Trains on this machine, and gives the result for {@link Cluster#run}.
     *
     * @param cancelled asked after every update
     */
    public static byte[] run(SerializedInputs inputs, byte[] task, int threads, BooleanSupplier cancelled) {
        return Wire.write(Wire.read(task, RemoteTask::readFrom).run(inputs.inputs(), threads, cancelled)::writeTo);
    }

    private Checkpoint run(SharedInputs inputs, int threads, BooleanSupplier cancelled) {
        Engine opened = open(threads);
        Instant sliceEnd = Instant.now().plus(length);
        Instant end = sliceEnd.isBefore(deadline) ? sliceEnd : deadline;
        TimeSlice slice =
                new TimeSlice(() -> cancelled.getAsBoolean() || Instant.now().isAfter(end));
        return job.advance(from, inputs, opened, slice, TrainingListener.SILENT);
    }

    private Engine open(int threads) {
        if (engine.equals("cpu")) {
            return new CpuEngine(threads);
        }
        return ServiceLoader.load(Engine.class, RemoteTask.class.getClassLoader())
                .findFirst()
                .filter(found -> found.name().equals(engine))
                .orElseThrow(() -> new HydroException(
                        "the " + engine + " engine did not load on an executor; use -Dhydro.engine=cpu"));
    }
}
