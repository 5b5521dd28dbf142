package org.hydrobuild.pipeline.store;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.List;
import org.hydrobuild.checksum.Sha256;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.engine.Engine;
import org.hydrobuild.engine.cpu.CpuEngine;
import org.hydrobuild.model.HydroVersion;
import org.hydrobuild.model.TrainedModel;
import org.hydrobuild.physics.Simulation;
import org.hydrobuild.runtime.HydroModel;
import org.hydrobuild.series.Dataset;
import org.hydrobuild.sources.WatershedReader;
import org.hydrobuild.training.Trainer;

/** Names the code that trains, so that a result is not taken over from other code. */
public final class CodeVersion {
    /** One class from each module that has a say in the weights. */
    private static final List<Class<?>> MODULES = List.of(
            ModelSpec.class,
            Dataset.class,
            Simulation.class,
            WatershedReader.class,
            Engine.class,
            CpuEngine.class,
            TrainedModel.class,
            HydroModel.class,
            Trainer.class,
            CodeVersion.class);

    private CodeVersion() {}

    /** The version, and for a snapshot, whose code changes under one version, a digest of its jars. */
    public static String identity() throws IOException {
        String version = HydroVersion.current();
        if (!version.endsWith("-SNAPSHOT")) {
            return version;
        }
        MessageDigest jars = Sha256.start();
        for (Path jar : MODULES.stream()
                .map(CodeVersion::location)
                .distinct()
                .filter(Files::isRegularFile)
                .toList()) {
            jars.update(Files.readAllBytes(jar));
        }
        return version + " (build " + Sha256.finish(jars).substring(0, 8) + ")";
    }

    private static Path location(Class<?> type) {
        return Path.of(URI.create(
                type.getProtectionDomain().getCodeSource().getLocation().toString()));
    }
}
