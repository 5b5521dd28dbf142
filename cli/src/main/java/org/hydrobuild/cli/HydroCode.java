package org.hydrobuild.cli;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.engine.Engine;
import org.hydrobuild.engine.cpu.CpuEngine;
import org.hydrobuild.model.HydroVersion;
import org.hydrobuild.physics.Simulation;
import org.hydrobuild.series.Dataset;
import org.hydrobuild.sources.WatershedReader;
import org.hydrobuild.training.Trainer;

/** Names the code that trains, so that a result is not taken over from other code. */
final class HydroCode {
    /** One class from each module that has a say in the weights. */
    private static final List<Class<?>> MODULES = List.of(
            ModelSpec.class,
            Dataset.class,
            Simulation.class,
            WatershedReader.class,
            Engine.class,
            CpuEngine.class,
            HydroVersion.class,
            Trainer.class);

    private HydroCode() {}

    /** The version, and for a snapshot, whose code changes under one version, a digest of its jars. */
    static String identity() throws IOException {
        String version = HydroVersion.current();
        if (!version.endsWith("-SNAPSHOT")) {
            return version;
        }
        List<byte[]> jars = new ArrayList<>();
        for (Path jar : MODULES.stream()
                .map(HydroCode::location)
                .distinct()
                .filter(Files::isRegularFile)
                .toList()) {
            jars.add(Files.readAllBytes(jar));
        }
        return version + " (build " + Recipe.digest(jars).substring(0, 8) + ")";
    }

    private static Path location(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
