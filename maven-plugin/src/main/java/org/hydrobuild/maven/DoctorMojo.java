package org.hydrobuild.maven;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.hydrobuild.maven.engine.CudaBackend;
import org.hydrobuild.maven.engine.EngineRequest;
import org.hydrobuild.maven.engine.Gpu;
import org.hydrobuild.maven.engine.GpuSurvey;
import org.hydrobuild.maven.worker.WorkerSetup;
import org.jspecify.annotations.Nullable;

/**
 * Prints the JDK, vector width, cores, memory and GPUs, the engine that would train, and how that engine compares with
 * the CPU's on a small network. It needs no project, and fails if the engine that was asked for cannot train.
 */
@Mojo(name = "doctor", requiresProject = false, aggregator = true, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven injects the fields.
public final class DoctorMojo extends HydroMojo {
    /** The engine to check: auto, cpu, cuda or nd4j. */
    @Parameter(property = "hydro.engine", defaultValue = "auto")
    private String engine;

    /** The ND4J backend of the cuda engine, as group:artifact:version. */
    @Parameter(property = "hydro.cuda.backend", defaultValue = CudaBackend.PUBLISHED)
    private String cudaBackend;

    /** Takes the CUDA and cuDNN libraries from Maven, so that the machine needs only NVIDIA's driver. */
    @Parameter(property = "hydro.cuda.redist", defaultValue = "false")
    private boolean cudaRedist;

    /** The GPU to check, by its index in nvidia-smi; the supported one with the most memory if left out. */
    @Parameter(property = "hydro.cuda.device")
    private @Nullable Integer cudaDevice;

    /** How many threads ND4J may use; one for each core if left out. */
    @Parameter(property = "hydro.threads")
    private @Nullable Integer threads;

    @Override
    void perform() throws IOException, MojoFailureException, MojoExecutionException {
        GpuSurvey survey = GpuSurvey.ofThisMachine();
        List<String> findings =
                new ArrayList<>(survey.gpus().stream().map(Gpu::description).toList());
        if (findings.isEmpty()) {
            findings.add("GPUs: none (" + survey.whyNone() + ")");
        }
        EngineRequest.Choice choice;
        try {
            choice = EngineRequest.onThisMachine(engine, threads, new CudaBackend(cudaBackend, cudaRedist), cudaDevice)
                    .choose(() -> survey);
        } catch (MojoFailureException refusal) {
            once("doctor", WorkerSetup.NONE.withOption("--engine", "cpu").withOptions("--finding", findings.stream()));
            throw refusal;
        }
        findings.add(choice.description());
        once("doctor", choice.setup().withOptions("--finding", findings.stream()));
    }
}
