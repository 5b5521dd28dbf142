package org.hydrobuild.maven.engine;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoFailureException;
import org.hydrobuild.maven.project.NativePlatform;
import org.hydrobuild.maven.worker.WorkerSetup;
import org.jspecify.annotations.Nullable;

/**
 * What a build says about its engine.
 *
 * @param device a GPU's index as nvidia-smi gives it
 * @param visibleDevices CUDA_VISIBLE_DEVICES, by which a cluster's scheduler hands out GPUs
 */
public record EngineRequest(
        String engine,
        @Nullable Integer threads,
        CudaBackend cuda,
        @Nullable Integer device,
        @Nullable String visibleDevices,
        NativePlatform platform) {
    static final String ND4J_VERSION = "1.0.0-M2.1";
    private static final String ND4J_NATIVE = "org.nd4j:nd4j-native:" + ND4J_VERSION;

    /**
     * The engine that trains, why, and what the worker needs for it.
     *
     * @param engine cpu, cuda or nd4j
     */
    public record Choice(String engine, String reason, WorkerSetup setup) {
        static Choice cpu(String reason) {
            return new Choice("cpu", reason, WorkerSetup.NONE.withOption("--engine", "cpu"));
        }

        public String description() {
            return "Engine: " + engine + " (" + reason + ")";
        }
    }

    /** Asked only where a GPU may be used. */
    public interface Surveyor {
        GpuSurvey survey() throws IOException;
    }

    public static EngineRequest onThisMachine(
            String engine, @Nullable Integer threads, CudaBackend cuda, @Nullable Integer device) {
        String visible = System.getenv("CUDA_VISIBLE_DEVICES");
        return new EngineRequest(engine, threads, cuda, device, visible, NativePlatform.ofThisMachine());
    }

    /** Resolves nothing, so that a refusal comes before any download. */
    public Choice choose(Surveyor surveyor) throws IOException, MojoFailureException {
        return switch (engine) {
            case "cpu" -> Choice.cpu("set by hydro.engine");
            case "nd4j" ->
                new Choice(engine, "set by hydro.engine", deeplearning4j().withArtifact(ND4J_NATIVE));
            case "auto", "cuda" -> chooseGpu(surveyor.survey());
            default ->
                throw new MojoFailureException(
                        "hydro.engine is \"" + engine + "\", but has to be auto, cpu, cuda or nd4j.");
        };
    }

    /** What other machines need to train on the engine; they must be of this one's platform. */
    WorkerSetup elsewhere() throws IOException, MojoFailureException {
        return switch (engine) {
            case "auto" -> Choice.cpu("").setup();
            case "cuda" -> deeplearning4j().plus(cuda.setup(platform));
            default -> choose(GpuSurvey::ofThisMachine).setup();
        };
    }

    private Choice chooseGpu(GpuSurvey survey) throws MojoFailureException {
        List<Gpu> allowed = survey.gpus().stream().filter(this::allows).toList();
        Optional<Gpu> largest = allowed.stream()
                .filter(gpu -> cuda.obstacle(gpu, platform).isEmpty())
                .max(Comparator.comparingInt(Gpu::mebibytes).thenComparing(Gpu::index, Comparator.reverseOrder()));
        if (largest.isPresent()) {
            Gpu gpu = largest.get();
            return new Choice("cuda", "the backend supports " + gpu.title(), on(gpu).plus(cuda.setup(platform)));
        }
        String cause = allowed.isEmpty()
                ? whyNoneIsAllowed(survey)
                : allowed.stream()
                        .flatMap(gpu -> cuda.obstacle(gpu, platform).stream())
                        .distinct()
                        .collect(Collectors.joining("; "));
        if (engine.equals("cuda")) {
            throw new MojoFailureException("hydro.engine is cuda, but there is no usable GPU: " + cause
                    + ". To train without one, use -Dhydro.engine=cpu.");
        }
        return Choice.cpu("no usable GPU: " + cause);
    }

    private boolean allows(Gpu gpu) {
        if (device != null) {
            return gpu.index() == device;
        }
        return visibleDevices == null
                || onSlice()
                || Stream.of(visibleDevices.split(","))
                        .map(String::strip)
                        .anyMatch(entry -> entry.equals(Integer.toString(gpu.index()))
                                || (entry.startsWith("GPU-") && gpu.uuid().startsWith(entry)));
    }

    /** A slice of a multi-instance GPU has a name that nvidia-smi's table does not show. */
    private boolean onSlice() {
        return device == null && visibleDevices != null && visibleDevices.startsWith("MIG-");
    }

    private String whyNoneIsAllowed(GpuSurvey survey) {
        if (survey.gpus().isEmpty()) {
            return survey.whyNone();
        }
        String setting = device != null ? "hydro.cuda.device=" + device : "CUDA_VISIBLE_DEVICES=" + visibleDevices;
        return setting + " names no device; there is "
                + survey.gpus().stream().map(Gpu::title).collect(Collectors.joining(" and "));
    }

    private WorkerSetup on(Gpu gpu) {
        String id = gpu.uuid().isEmpty() ? Integer.toString(gpu.index()) : gpu.uuid();
        // Left alone, CUDA counts devices in another order than nvidia-smi, and may round products to ten bits.
        return deeplearning4j()
                .withVariable("CUDA_DEVICE_ORDER", "PCI_BUS_ID")
                .withVariable("NVIDIA_TF32_OVERRIDE", "0")
                .withVariable("CUDA_VISIBLE_DEVICES", onSlice() ? null : id);
    }

    /** Under {@code auto} the worker may still turn to the CPU, should the backend not load or fail its check. */
    private WorkerSetup deeplearning4j() {
        return WorkerSetup.hydro("hydro-engine-dl4j")
                .withJvmArguments(List.of("--enable-native-access=ALL-UNNAMED"))
                // Threads that spin between ND4J's many small operations starve each other on a busy machine.
                .withVariable("OMP_WAIT_POLICY", "PASSIVE")
                .withVariable("OMP_NUM_THREADS", threads)
                .withOption("--engine", engine);
    }
}
