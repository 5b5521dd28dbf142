package org.hydrobuild.pipeline.compute;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.model.HydroVersion;
import org.hydrobuild.pipeline.project.BuildContext;
import org.hydrobuild.training.cluster.Cluster;

/** Finds Hydro's Spark module on the class path, where the plugin puts it only on demand, and what it has to send. */
final class SparkLookup {
    private SparkLookup() {}

    /** Every property that starts with {@code spark.} is a setting of Spark's. */
    static Cluster open(String master, String engine, BuildContext context) {
        Cluster.Provider spark = ServiceLoader.load(Cluster.Provider.class)
                .findFirst()
                .orElseThrow(() -> new HydroException("Spark is not on the class path. Add hydro-spark, or let Maven"
                        + " fetch it: mvn hydro:train -Dhydro.spark.master=" + master + "."));
        Map<String, String> settings = new TreeMap<>();
        context.propertyNames().stream()
                .filter(name -> name.startsWith("spark."))
                .forEach(name -> context.property(name).ifPresent(value -> settings.put(name, value)));
        settings.put("spark.master", master);
        return spark.open(settings, () -> jars(engine, context));
    }

    /** Those of this process that executors need and that Spark does not bring. */
    private static List<Path> jars(String engine, BuildContext context) {
        List<Path> all = Stream.of(System.getProperty("java.class.path").split(Pattern.quote(File.pathSeparator)))
                .map(entry -> Path.of(entry).toAbsolutePath())
                .filter(Files::isRegularFile)
                .toList();
        if (!context.isMaven()) {
            return all.stream()
                    .filter(jar -> !startsWith(jar, "spark-", "scala-", "slf4j-", "log4j-"))
                    .toList();
        }
        Set<String> training = artifacts("hydro-training", context);
        Set<String> notTheEngines = new HashSet<>(artifacts("hydro-cli", context));
        notTheEngines.addAll(artifacts("hydro-spark", context));
        return all.stream()
                .filter(jar -> training.contains(artifact(jar))
                        || startsWith(jar, "hydro-spark")
                        || (!engine.equals("cpu")
                                && !notTheEngines.contains(artifact(jar))
                                && !startsWith(jar, "spark-")))
                .toList();
    }

    private static Set<String> artifacts(String module, BuildContext context) {
        return context.tool("org.hydrobuild:" + module + ":" + HydroVersion.current()).stream()
                .map(SparkLookup::artifact)
                .collect(Collectors.toSet());
    }

    /** A jar's folder in the repository without the version, which mediation may have changed. */
    private static String artifact(Path jar) {
        return jar.toAbsolutePath().resolve("../..").normalize().toString();
    }

    private static boolean startsWith(Path jar, String... prefixes) {
        return Stream.of(prefixes).anyMatch(jar.getFileName().toString()::startsWith);
    }
}
