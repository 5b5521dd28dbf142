package org.hydrobuild.maven;

import java.io.File;
import java.io.IOException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.hydrobuild.maven.engine.CudaBackend;
import org.hydrobuild.maven.engine.EngineRequest;
import org.hydrobuild.maven.engine.GpuSurvey;
import org.hydrobuild.maven.engine.SparkRequest;
import org.hydrobuild.maven.worker.WorkerSetup;
import org.jspecify.annotations.Nullable;

/** A goal that trains, or that may have to before its own step. */
@SuppressWarnings("NullAway.Init") // Maven injects the fields.
abstract class TrainingMojo extends DataMojo {
    /** What trains the network: auto, cpu, cuda or nd4j. */
    @Parameter(property = "hydro.engine", defaultValue = "auto")
    private String engine;

    /** The ND4J backend of the cuda engine, as group:artifact:version. */
    @Parameter(property = "hydro.cuda.backend", defaultValue = CudaBackend.PUBLISHED)
    private String cudaBackend;

    /** Takes the CUDA and cuDNN libraries from Maven, so that the machine needs only NVIDIA's driver. */
    @Parameter(property = "hydro.cuda.redist", defaultValue = "false")
    private boolean cudaRedist;

    /** The GPU that trains, by its index in nvidia-smi; the supported one with the most memory if left out. */
    @Parameter(property = "hydro.cuda.device")
    private @Nullable Integer cudaDevice;

    /** How many threads train and validate; one for each core if left out. No result depends on it. */
    @Parameter(property = "hydro.threads")
    private @Nullable Integer threads;

    /** A folder that keeps checkpoints and finished runs through mvn clean. Builds and projects may share it. */
    @Parameter(property = "hydro.cache")
    private @Nullable File cache;

    /** Stops training after this long, as in 50min, and fails the build; the next build carries on. */
    @Parameter(property = "hydro.timeBudget")
    private @Nullable String timeBudget;

    /** The least time between two checkpoints of a run; 10s if left out. */
    @Parameter(property = "hydro.checkpointInterval")
    private @Nullable String checkpointInterval;

    /** Runs restarts and trials on this Apache Spark cluster, as in spark://host:7077. */
    @Parameter(property = "hydro.spark.master")
    private @Nullable String sparkMaster;

    /** The version of Spark that the cluster runs. */
    @Parameter(property = "hydro.spark.version", defaultValue = SparkRequest.VERSION)
    private String sparkVersion;

    final StepRequest train() {
        return compile().then("train", this::trainingSetup);
    }

    final StepRequest validate() {
        return train().then("validate", this::scoringOptions);
    }

    /** What trains, on which data, where, and for how long. */
    final WorkerSetup trainingSetup() throws IOException, MojoFailureException {
        return dataOptions()
                .plus(engineSetup())
                .withOption("--threads", threads)
                .withOption("--cache", cache)
                .withOption("--time-budget", timeBudget)
                .withOption("--checkpoint-interval", checkpointInterval);
    }

    private WorkerSetup engineSetup() throws IOException, MojoFailureException {
        EngineRequest request =
                EngineRequest.onThisMachine(engine, threads, new CudaBackend(cudaBackend, cudaRedist), cudaDevice);
        if (sparkMaster != null && !sparkMaster.isBlank()) {
            return new SparkRequest(sparkMaster, sparkVersion).setup(request);
        }
        EngineRequest.Choice choice = request.choose(GpuSurvey::ofThisMachine);
        getLog().info(choice.description());
        return choice.setup();
    }

    /** What scoring a trained model needs. */
    final WorkerSetup scoringOptions() {
        return dataOptions().plus(jarOptions()).withOption("--threads", threads);
    }

    /** Where the models end up: in the jar, and among the classes. */
    final WorkerSetup jarOptions() {
        return WorkerSetup.NONE
                .withOption("--jar", jar())
                .withOption("--into", project.getBuild().getOutputDirectory());
    }

    final File jar() {
        return new File(project.getBuild().getDirectory(), project.getBuild().getFinalName() + ".jar");
    }
}
