package org.hydrobuild.pipeline.compute;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Supplier;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.engine.Engine;
import org.hydrobuild.engine.cpu.CpuEngine;
import org.hydrobuild.pipeline.project.BuildContext;
import org.hydrobuild.training.job.Workers;

/** Opens the engine that trains. Deeplearning4j's is on the class path, where the plugin puts it only on demand. */
public record EngineSelector(String name, int threads) {
    private static final List<String> NAMES = List.of("auto", "cpu", "cuda", "nd4j");

    /** An engine that can be trusted: any other than the CPU's has passed its {@link EngineCheck}. */
    public Engine open(BuildContext context) {
        return open(context, () -> ServiceLoader.load(Engine.class).findFirst());
    }

    Engine open(BuildContext context, Supplier<Optional<Engine>> onClassPath) {
        requireKnown();
        Engine cpu = new CpuEngine(checkedThreads());
        if (name.equals("cpu")) {
            return cpu;
        }
        String wanted = name.equals("auto") ? "cuda" : name;
        try {
            Optional<Engine> found = load(onClassPath, wanted);
            if (found.isPresent()) {
                context.info(check(found.get(), cpu));
                return found.get();
            } else if (name.equals("auto")) {
                return cpu;
            }
            throw new HydroException("the " + name + " engine is not on the class path. Add hydro-engine-dl4j and its"
                    + " ND4J backend, or let Maven fetch them: mvn hydro:train -Dhydro.engine=" + name + ".");
        } catch (HydroException unfit) {
            if (!name.equals("auto")) {
                throw unfit;
            }
            context.warn("Turning to the cpu engine: " + unfit.getMessage());
            return cpu;
        }
    }

    public int checkedThreads() {
        if (threads < 1) {
            throw new HydroException("cannot train on " + threads + " threads; give 1 or more, or leave it out.");
        }
        return threads;
    }

    private void requireKnown() {
        if (!NAMES.contains(name)) {
            throw new HydroException("no engine \"" + name + "\"; choose from " + String.join(", ", NAMES) + ".");
        }
    }

    /** Runs share the cores, but take a GPU in turn. */
    Workers workers(BuildContext context) {
        Engine engine = open(context);
        return engine instanceof CpuEngine ? Workers.onCores(threads) : Workers.inTurn(engine);
    }

    /** The engine for a cluster, whose machines cannot be surveyed from here. */
    String remote() {
        requireKnown();
        return name.equals("auto") ? "cpu" : name;
    }

    private static Optional<Engine> load(Supplier<Optional<Engine>> onClassPath, String wanted) {
        try {
            return onClassPath.get().filter(engine -> engine.name().equals(wanted));
        } catch (ServiceConfigurationError | LinkageError failure) {
            Throwable root = root(failure);
            String cause = root instanceof HydroException ? root.getMessage() : root.toString();
            throw new HydroException(
                    "the " + wanted + " backend did not load: " + cause + "\n  " + cure(wanted, root), failure);
        }
    }

    private static String cure(String engine, Throwable cause) {
        if (!engine.equals("cuda") || !(cause instanceof UnsatisfiedLinkError)) {
            return "To train without it, use -Dhydro.engine=cpu.";
        }
        return String.valueOf(cause.getMessage()).contains("libcuda.so")
                ? "That library is part of NVIDIA's driver. Install the driver, or in a container pass the GPU through."
                : "Install the CUDA toolkit that the backend was built for, or let Maven fetch its libraries with"
                        + " -Dhydro.cuda.redist=true.";
    }

    private static String check(Engine engine, Engine cpu) {
        String cure = "\n  Its results cannot be trusted on this machine; use -Dhydro.engine=cpu.";
        double difference;
        try {
            difference = EngineCheck.difference(engine, cpu);
        } catch (RuntimeException | LinkageError failure) {
            throw new HydroException(
                    "the " + engine.name() + " engine failed on a small network: " + root(failure) + cure, failure);
        }
        String finding = String.format(
                Locale.ROOT,
                "outputs and gradients on %s differ from the CPU engine's by %.1e (allowed: %.0e)",
                engine.name(),
                difference,
                EngineCheck.TOLERANCE);
        if (Double.isNaN(difference) || difference > EngineCheck.TOLERANCE) {
            throw new HydroException(finding + "." + cure);
        }
        return "Check passed: " + finding;
    }

    private static Throwable root(Throwable failure) {
        Throwable cause = failure.getCause();
        return cause == null ? failure : root(cause);
    }
}
