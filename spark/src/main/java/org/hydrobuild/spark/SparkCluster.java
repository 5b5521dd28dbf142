package org.hydrobuild.spark;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.training.cluster.Cluster;
import org.hydrobuild.training.cluster.SerializedInputs;
import org.jspecify.annotations.Nullable;

/**
 * Each remote task is a Spark job of its own, so its result comes back as soon as it is done, and Spark runs it again if its
 * executor is lost. The record is a broadcast variable, and Hydro's jars come from the driver.
 */
public final class SparkCluster implements Cluster {
    private static final String EXECUTOR_OPTIONS = "spark.executor.extraJavaOptions";
    /** Past its limit of traps the JIT now and then leaves the engine's products unvectorised; see docs/speed.md. */
    private static final String VECTOR_API = "--add-modules=jdk.incubator.vector -XX:PerMethodTrapLimit=1000000";
    /** Executors may join after the first tasks are sent, and dynamic allocation asks for them by the backlog. */
    private static final int LEAST_WIDTH = 16;

    private final Map<String, String> settings;
    private final Supplier<List<Path>> jars;
    private @Nullable JavaSparkContext context;
    private @Nullable Broadcast<SerializedInputs> inputs;

    /** How the worker finds this module. */
    public static final class Provider implements Cluster.Provider {
        @Override
        public Cluster open(Map<String, String> settings, Supplier<List<Path>> jars) {
            return new SparkCluster(settings, jars);
        }
    }

    private SparkCluster(Map<String, String> settings, Supplier<List<Path>> jars) {
        this.settings = Map.copyOf(settings);
        this.jars = jars;
    }

    static SparkConf configuration(Map<String, String> settings, List<Path> jars) {
        SparkConf conf = new SparkConf()
                .setIfMissing("spark.app.name", "hydro")
                .setIfMissing("spark.ui.enabled", "false")
                // Hydro's Jackson needs newer annotations than those that Spark has.
                .setIfMissing("spark.executor.userClassPathFirst", "true")
                // A task carries its checkpoint, at 16 bytes a parameter.
                .setIfMissing("spark.rpc.message.maxSize", "1024");
        settings.forEach(conf::set);
        return conf.set(EXECUTOR_OPTIONS, (VECTOR_API + " " + conf.get(EXECUTOR_OPTIONS, "")).strip())
                .set(
                        "spark.jars",
                        Stream.concat(
                                        jars.stream().map(jar -> jar.toUri().toString()),
                                        Stream.of(conf.get("spark.jars", "")).filter(own -> !own.isEmpty()))
                                .collect(Collectors.joining(",")));
    }

    private synchronized JavaSparkContext context() {
        if (context == null) {
            SparkConf conf = configuration(settings, jars.get());
            try {
                context = new JavaSparkContext(conf);
            } catch (Exception e) {
                // Scala throws checked exceptions without declaring them.
                throw failure("cannot be started", e);
            }
        }
        return context;
    }

    @Override
    public int width() {
        JavaSparkContext spark = context();
        int tasks = spark.getConf().getInt("spark.cores.max", 0);
        int executors = spark.getConf().getInt("spark.executor.instances", 0)
                * spark.getConf().getInt("spark.executor.cores", 1);
        return Math.max(LEAST_WIDTH, 2 * Math.max(spark.defaultParallelism(), Math.max(tasks, executors)));
    }

    @Override
    public synchronized void broadcast(SerializedInputs next) {
        try {
            if (inputs != null) {
                inputs.destroy();
                inputs = null;
            }
            inputs = context().broadcast(next);
        } catch (IllegalStateException stopped) {
            throw failure("has stopped", stopped);
        }
    }

    @Override
    public Optional<byte[]> run(String name, byte[] task, BooleanSupplier abandon) {
        try {
            JavaFutureAction<List<byte[]>> job = submit(name, task);
            while (!abandon.getAsBoolean()) {
                try {
                    return Optional.of(job.get(1, TimeUnit.SECONDS).get(0));
                } catch (TimeoutException stillRunning) {
                    // Asks again whether it is still wanted.
                }
            }
            job.cancel(false);
            return Optional.empty();
        } catch (ExecutionException | IllegalStateException e) {
            throw failure("gave up on " + name, e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw failure("was interrupted", e);
        }
    }

    private synchronized JavaFutureAction<List<byte[]>> submit(String name, byte[] task) {
        context().setJobDescription(name);
        return context()
                .parallelize(List.of(task), 1)
                .map(new ExecutorTask(Objects.requireNonNull(inputs)))
                .collectAsync();
    }

    private HydroException failure(String what, Exception cause) {
        return new HydroException(
                "Spark at " + settings.get("spark.master") + " " + what + ": "
                        + String.valueOf(cause.getMessage()).lines().findFirst().orElse("")
                        + "\n  Check that the cluster is up, that it runs Spark "
                        + org.apache.spark.package$.MODULE$.SPARK_VERSION()
                        + " (or set hydro.spark.version), and that its executors can reach this machine. Finished runs"
                        + " are kept, and the next build carries on, with or without Spark.",
                cause);
    }

    @Override
    public synchronized void close() {
        if (context != null) {
            context.close();
        }
    }
}
