package org.hydrobuild.training;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.WeakHashMap;
import java.util.function.BooleanSupplier;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.yaml.SpecYaml;
import org.hydrobuild.engine.Engine;
import org.hydrobuild.engine.cpu.CpuEngine;

/** A slice of a run, as a machine of a {@link Cluster} gets it. */
public final class Errand {
    /** Each is kept, with its setup, for as long as the cluster keeps the bytes that it was read from. */
    private static final Map<byte[], Material> MATERIALS = new WeakHashMap<>();

    private final Run run;
    private final Checkpoint from;
    private final String engine;
    private final Duration slice;
    private final Instant deadline;

    Errand(Run run, Checkpoint from, String engine, Duration slice, Instant deadline) {
        this.run = run;
        this.from = from;
        this.engine = engine;
        this.slice = slice;
        this.deadline = deadline;
    }

    void writeTo(Wire.Out out) throws IOException {
        out.text(SpecYaml.write(run.spec()));
        out.writeLong(run.seed());
        out.writeInt(run.until());
        out.writeBoolean(run.refit());
        from.writeTo(out);
        out.text(engine);
        out.writeLong(slice.toMillis());
        out.writeLong(deadline.toEpochMilli());
    }

    private static Errand readFrom(Wire.In in) throws IOException {
        return new Errand(
                new Run("", SpecYaml.read(in.text(), "the spec"), in.readLong(), in.readInt(), in.readBoolean()),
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
    public static byte[] run(byte[] material, byte[] errand, int threads, BooleanSupplier cancelled) {
        return Wire.write(Wire.read(errand, Errand::readFrom).run(read(material), threads, cancelled)::writeTo);
    }

    private Checkpoint run(Material material, int threads, BooleanSupplier cancelled) {
        Engine opened = open(threads);
        Instant sliceEnd = Instant.now().plus(slice);
        Instant end = sliceEnd.isBefore(deadline) ? sliceEnd : deadline;
        Shift shift = new Shift(() -> cancelled.getAsBoolean() || Instant.now().isAfter(end));
        return run.advance(from, material, opened, shift, TrainingListener.SILENT);
    }

    private static synchronized Material read(byte[] material) {
        return MATERIALS.computeIfAbsent(material, bytes -> Wire.read(bytes, Material::readFrom));
    }

    private Engine open(int threads) {
        if (engine.equals("cpu")) {
            return new CpuEngine(threads);
        }
        return ServiceLoader.load(Engine.class, Errand.class.getClassLoader())
                .findFirst()
                .filter(found -> found.name().equals(engine))
                .orElseThrow(() -> new HydroException(
                        "the " + engine + " engine did not load on an executor; use -Dhydro.engine=cpu"));
    }
}
