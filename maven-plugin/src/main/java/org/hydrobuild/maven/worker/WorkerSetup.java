package org.hydrobuild.maven.worker;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.graph.Dependency;
import org.hydrobuild.maven.project.ModelPackaging;
import org.jspecify.annotations.Nullable;

/**
 * What a step adds to the worker. Nothing is resolved until the step has work to do.
 *
 * @param dependencies resolved as one graph, so that their versions are mediated
 * @param jvmArguments options of the worker's JVM
 * @param environment variables set for the worker
 * @param options options of the worker's command
 */
public record WorkerSetup(
        List<Dependency> dependencies,
        List<String> jvmArguments,
        Map<String, String> environment,
        List<String> options) {
    public static final WorkerSetup NONE = new WorkerSetup(List.of(), List.of(), Map.of(), List.of());

    public WorkerSetup {
        environment = new TreeMap<>(environment);
    }

    /** One of Hydro's own modules, at the plugin's version. */
    public static WorkerSetup hydro(String artifactId) {
        return NONE.withArtifact(ModelPackaging.GROUP + ":" + artifactId + ":" + ModelPackaging.version());
    }

    /** Adds {@code group:artifact[:extension[:classifier]]:version} and all that it needs. */
    public WorkerSetup withArtifact(String coordinates) {
        Dependency dependency = new Dependency(new DefaultArtifact(coordinates), "runtime");
        return plus(new WorkerSetup(List.of(dependency), List.of(), Map.of(), List.of()));
    }

    public WorkerSetup withJvmArguments(List<String> more) {
        return plus(new WorkerSetup(List.of(), more, Map.of(), List.of()));
    }

    /** Sets a variable of the worker's environment, unless it has no value. */
    public WorkerSetup withVariable(String name, @Nullable Object value) {
        return value == null
                ? this
                : plus(new WorkerSetup(List.of(), List.of(), Map.of(name, value.toString()), List.of()));
    }

    /** Adds an option of the worker's command, unless it has no value. */
    public WorkerSetup withOption(String name, @Nullable Object value) {
        return value == null
                ? this
                : plus(new WorkerSetup(List.of(), List.of(), Map.of(), List.of(name + "=" + value)));
    }

    /** Adds an option once for each value. */
    public WorkerSetup withOptions(String name, Stream<?> values) {
        return values.map(value -> NONE.withOption(name, value)).reduce(this, WorkerSetup::plus);
    }

    /** Adds the operands of the worker's command, which no option may follow. */
    public WorkerSetup withOperands(List<String> operands) {
        return plus(new WorkerSetup(List.of(), List.of(), Map.of(), join(List.of("--"), operands)));
    }

    public WorkerSetup plus(WorkerSetup other) {
        Map<String, String> variables = new TreeMap<>(environment);
        variables.putAll(other.environment);
        return new WorkerSetup(
                join(dependencies, other.dependencies),
                join(jvmArguments, other.jvmArguments),
                variables,
                join(options, other.options));
    }

    private static <T> List<T> join(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
