package org.hydrobuild.training;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hydrobuild.dsl.yaml.SpecYaml;
import org.hydrobuild.engine.Architecture;
import org.hydrobuild.engine.Engine;
import org.hydrobuild.engine.Learner;
import org.hydrobuild.engine.LearnerState;
import org.hydrobuild.engine.UpdateRule;
import org.hydrobuild.engine.cpu.CpuEngine;
import org.hydrobuild.training.checkpoint.CheckpointFolder;
import org.hydrobuild.training.cluster.Cluster;
import org.hydrobuild.training.cluster.ClusterWorkers;
import org.hydrobuild.training.cluster.RemoteTask;
import org.hydrobuild.training.cluster.SerializedInputs;
import org.hydrobuild.training.job.LocalWorkers;
import org.hydrobuild.training.job.OutOfTimeException;
import org.hydrobuild.training.job.TrainingResources;

/** Resources on one folder of checkpoints, whose engine counts its updates and can crash. */
public final class Bench {
    final Path folder;
    public final AtomicInteger updates = new AtomicInteger();
    /** The update at which the engine throws, as if the process had been killed there. */
    int crashAt = -1;

    public Bench(Path folder) {
        this.folder = folder;
    }

    private CheckpointFolder checkpoints() {
        return new CheckpointFolder(
                folder, Duration.ZERO, spec -> SpecYaml.write(spec).replaceAll("(restarts|ship): \\w+", ""));
    }

    public TrainingResources resources(int threads) {
        return resources(threads, Integer.MAX_VALUE);
    }

    /** A set of resources whose time budget is so many updates. */
    TrainingResources resources(int threads, int budget) {
        long end = (long) updates.get() + budget;
        return new TrainingResources(
                new LocalWorkers(threads, this::engine),
                checkpoints(),
                () -> Duration.ofSeconds(end - updates.get() - 1));
    }

    /** A cluster in this JVM, to which all goes as bytes, and which returns after each update. */
    public TrainingResources onCluster() {
        Cluster cluster = new Cluster() {
            private volatile SerializedInputs inputs;

            @Override
            public int width() {
                return 2;
            }

            @Override
            public void broadcast(SerializedInputs sent) {
                inputs = sent;
            }

            @Override
            public Optional<byte[]> run(String name, byte[] task, BooleanSupplier abandon) {
                return Optional.of(RemoteTask.run(inputs, task, 1, () -> false));
            }

            @Override
            public void close() {}
        };
        return new TrainingResources(new ClusterWorkers(cluster, "cpu"), checkpoints(), TrainingResources.NO_BUDGET);
    }

    /** Builds again and again, each time for a few updates, until a build ends. */
    public <T> T inPieces(int threads, int budget, Function<TrainingResources, T> build) {
        for (int builds = 1; builds < 1000; builds++) {
            try {
                T result = build.apply(resources(threads, budget));
                assertThat(builds).isGreaterThan(2);
                return result;
            } catch (OutOfTimeException e) {
                assertThat(e).hasMessageContaining("run the same command again");
            }
        }
        throw new AssertionError("the builds come no further");
    }

    public List<Path> files() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    private Engine engine(int threads) {
        return new Engine() {
            @Override
            public String name() {
                return "cpu";
            }

            @Override
            public Learner learner(Architecture architecture, UpdateRule rule, LearnerState state) {
                Learner learner = new CpuEngine(threads).learner(architecture, rule, state);
                return (Learner) java.lang.reflect.Proxy.newProxyInstance(
                        Learner.class.getClassLoader(), new Class<?>[] {Learner.class}, (proxy, method, arguments) -> {
                            if (method.getName().equals("step") && updates.incrementAndGet() == crashAt) {
                                throw new IllegalStateException("crashed");
                            }
                            return method.invoke(learner, arguments);
                        });
            }
        };
    }
}
