package org.hydrobuild.maven.engine;

import java.io.IOException;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.hydrobuild.maven.worker.WorkerSetup;

/**
 * What a build says about Apache Spark. The worker becomes the driver.
 *
 * @param version that of the cluster, which its drivers must match
 */
public record SparkRequest(String master, String version) {
    public static final String VERSION = "4.3.0";

    /** What Spark's own launcher opens to it. */
    private static final List<String> OPENED = List.of(
            "java.lang",
            "java.lang.invoke",
            "java.lang.reflect",
            "java.io",
            "java.net",
            "java.nio",
            "java.util",
            "java.util.concurrent",
            "java.util.concurrent.atomic",
            "jdk.internal.ref",
            "sun.nio.ch",
            "sun.nio.cs",
            "sun.util.calendar");

    /** The GPUs that count are the executors', so this machine is not surveyed, and {@code auto} is the CPU. */
    public WorkerSetup setup(EngineRequest engine) throws IOException, MojoFailureException {
        WorkerSetup setup = WorkerSetup.hydro("hydro-spark").withArtifact(module("core"));
        if (master.equals("yarn")) {
            setup = setup.withArtifact(module("yarn"));
        } else if (master.startsWith("k8s://")) {
            setup = setup.withArtifact(module("kubernetes"));
        }
        return setup.withJvmArguments(OPENED.stream()
                        .map(name -> "--add-opens=java.base/" + name + "=ALL-UNNAMED")
                        .toList())
                .withJvmArguments(List.of(
                        "--enable-native-access=ALL-UNNAMED",
                        "-Dio.netty.tryReflectionSetAccessible=true",
                        // The readers bring a provider that logs nothing.
                        "-Dslf4j.provider=org.apache.logging.slf4j.SLF4JServiceProvider",
                        "-Dslf4j.internal.verbosity=WARN",
                        "-Dlog4j2.configurationFile=classpath:org/hydrobuild/spark/log4j2.properties"))
                .withOption("--spark-master", master)
                .plus(engine.elsewhere());
    }

    private String module(String name) {
        return "org.apache.spark:spark-" + name + "_2.13:" + version;
    }
}
