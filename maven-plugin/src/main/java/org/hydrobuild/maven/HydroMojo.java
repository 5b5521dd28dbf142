package org.hydrobuild.maven;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.BuildPluginManager;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.apache.maven.settings.crypto.SettingsDecrypter;
import org.apache.maven.toolchain.Toolchain;
import org.apache.maven.toolchain.ToolchainManager;
import org.eclipse.aether.RepositorySystem;
import org.jspecify.annotations.Nullable;

/** The settings and steps that all goals share, since any goal may have to do the steps before it. */
@SuppressWarnings("NullAway.Init") // Maven injects the fields.
abstract class HydroMojo extends AbstractMojo {
    /** Skips the goal. */
    @Parameter(property = "hydro.skip", defaultValue = "false")
    private boolean skip;

    /** The models to work on, separated by commas; all of them if left out. */
    @Parameter(property = "hydro.model")
    private @Nullable String model;

    /** The folder that holds the definitions. */
    @Parameter(defaultValue = "${project.basedir}/src/main/hydro")
    private File sourceDirectory;

    /** The folder that gets one folder of results for each model. */
    @Parameter(defaultValue = "${project.build.directory}/hydro")
    private File outputDirectory;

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

    /** A folder that is searched by checksum before any URL is opened. */
    @Parameter(property = "hydro.dataMirror")
    private @Nullable File dataMirror;

    /** The folder that keeps downloaded data. */
    @Parameter(property = "hydro.downloads", defaultValue = "${settings.localRepository}/.cache/hydro")
    private File downloads;

    /** Options for the worker's JVM, such as -Xmx8g; separated by commas on the command line. */
    @Parameter(property = "hydro.jvmArguments")
    private List<String> jvmArguments = List.of();

    /** Requirements that choose the worker's JDK from toolchains.xml, in place of the build's own toolchain. */
    @Parameter
    private Map<String, String> jdkToolchain = Map.of();

    @Parameter(defaultValue = "${session}", readonly = true)
    private MavenSession session;

    @Parameter(defaultValue = "${project}", readonly = true)
    private MavenProject project;

    @Parameter(defaultValue = "${mojoExecution}", readonly = true)
    private MojoExecution execution;

    @Inject
    private RepositorySystem repositorySystem;

    @Inject
    private SettingsDecrypter decrypter;

    @Inject
    private ToolchainManager toolchains;

    @Inject
    private LifecycleExecutor lifecycle;

    @Inject
    private BuildPluginManager plugins;

    /** Does the goal's work while no other build can touch the output folder. */
    abstract void perform() throws IOException, MojoFailureException, MojoExecutionException;

    /** A goal that does not has no need of a project, and leaves the output folder alone. */
    boolean worksOnModels() {
        return true;
    }

    @Override
    public final void execute() throws MojoFailureException, MojoExecutionException {
        if (skip) {
            getLog().info("Skipped, as hydro.skip asks");
            return;
        }
        if (worksOnModels()
                && isBystander(project, sourceDirectory, session.getProjects().size())) {
            getLog().info("No models in this project");
            return;
        }
        try {
            if (!worksOnModels()) {
                perform();
                return;
            }
            Files.createDirectories(state());
            try (FileChannel lock =
                    FileChannel.open(state().resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                if (lock.tryLock() == null) {
                    getLog().info("Waiting for another build that is using " + outputDirectory);
                    lock.lock();
                }
                perform();
            }
        } catch (IOException | UncheckedIOException e) {
            throw new MojoExecutionException("hydro:" + execution.getGoal() + " could not go on: " + e, e);
        }
    }

    /**
     * Whether a goal has reached a module that was never meant to hold models: a parent, or one of a reactor's several
     * that does not build any. Where models are expected, finding none is a mistake.
     */
    static boolean isBystander(MavenProject project, File definitions, int modules) {
        if (definitions.isDirectory() || ModelPackaging.appliesTo(project)) {
            return false;
        }
        Plugin hydro = project.getPlugin(ModelPackaging.GROUP + ":hydro-maven-plugin");
        boolean bound = hydro != null && !hydro.getExecutions().isEmpty();
        return project.getPackaging().equals("pom") || (modules > 1 && !bound);
    }

    final void compile() throws IOException, MojoFailureException, MojoExecutionException {
        step("compile", this::definitionTools);
    }

    final void train() throws IOException, MojoFailureException, MojoExecutionException {
        compile();
        step("train", () -> dataOptions().plus(trainingTools()));
    }

    final void validate() throws IOException, MojoFailureException, MojoExecutionException {
        train();
        step("validate", this::scoringOptions);
    }

    /** What scoring a trained model needs. */
    final Toolset scoringOptions() {
        return dataOptions().plus(jarOptions()).withOption("--threads", threads);
    }

    /** What reading the definitions needs. */
    final Toolset definitionTools() throws IOException, MojoExecutionException {
        if (execution.getSource() == MojoExecution.Source.CLI) {
            new ProjectClasses(session, project, lifecycle, plugins).compile();
        }
        Toolset tools = Toolset.NONE
                .withOption("--definitions", sourceDirectory)
                .withOption("--classes", project.getBuild().getOutputDirectory());
        for (org.apache.maven.artifact.Artifact library : project.getArtifacts()) {
            if (library.getArtifactHandler().isAddedToClasspath()) {
                tools = tools.withOption("--library", library.getFile());
            }
        }
        return tools;
    }

    /** What trains, where, and for how long. */
    final Toolset trainingTools() throws IOException, MojoFailureException {
        Toolset tools = sparkMaster == null || sparkMaster.isBlank()
                ? engineTools()
                : new SparkRequest(sparkMaster, sparkVersion).tools(engineRequest());
        return tools.withOption("--threads", threads)
                .withOption("--cache", cache)
                .withOption("--time-budget", timeBudget)
                .withOption("--checkpoint-interval", checkpointInterval);
    }

    /** What training on the chosen engine needs. */
    private Toolset engineTools() throws IOException, MojoFailureException {
        EngineChoice choice = engineRequest().choose(GpuSurvey::ofThisMachine);
        getLog().info(choice.description());
        return choice.tools();
    }

    final EngineRequest engineRequest() {
        return new EngineRequest(
                engine,
                threads,
                new CudaBackend(cudaBackend, cudaRedist),
                cudaDevice,
                System.getenv("CUDA_VISIBLE_DEVICES"),
                NativePlatform.ofThisMachine());
    }

    final Toolset dataOptions() {
        return Toolset.NONE
                .withOption("--data-mirror", dataMirror)
                .withOption("--downloads", downloads)
                .withOption("--offline", session.isOffline());
    }

    /** Where the models end up: in the jar, and among the classes. */
    final Toolset jarOptions() {
        return Toolset.NONE
                .withOption("--jar", jar())
                .withOption("--into", project.getBuild().getOutputDirectory());
    }

    final Path jar() {
        return Path.of(project.getBuild().getDirectory(), project.getBuild().getFinalName() + ".jar");
    }

    final @Nullable String model() {
        return model;
    }

    final File sourceDirectory() {
        return sourceDirectory;
    }

    final MavenProject project() {
        return project;
    }

    /** The project's folder, or with no project the one that Maven runs in. */
    final Path directory() {
        return project.getFile() == null
                ? Path.of("").toAbsolutePath()
                : project.getBasedir().toPath();
    }

    /** For a goal that takes the project's models unless it is given a jar, and has neither. */
    static MojoFailureException noModel() {
        return new MojoFailureException("There is no model project here. Name a model's jar, or its"
                + " group:artifact:version, with -Dhydro.artifact.");
    }

    /** Hydro's own bookkeeping. No model's name starts with a dot. */
    final Path state() {
        return outputDirectory.toPath().resolve(".state");
    }

    /** Works out a step's tools, which happens only once in a build. */
    interface Needs {
        Toolset tools() throws IOException, MojoFailureException, MojoExecutionException;
    }

    /**
     * Brings one step up to date. If an earlier goal of this build has done it, it is checked again with that goal's
     * settings, since another build may have used the folder in between.
     */
    final List<Runner.Attachment> step(String command, Needs needs)
            throws IOException, MojoFailureException, MojoExecutionException {
        String key = command + " " + model + " " + outputDirectory;
        Job earlier =
                command.equals(execution.getGoal()) ? null : (Job) context().get(key);
        Job job = earlier != null ? earlier : new Job(command, java(), worker().plus(needs.tools()));
        context().put(key, job);
        Standby standby = (Standby) context().computeIfAbsent("standby", unused -> new Standby());
        return runner(state(), standby).run(job, earlier == null);
    }

    /** Runs a command that knows of no project, every time. */
    final void once(String command, Toolset tools) throws IOException, MojoFailureException, MojoExecutionException {
        Path temporary = Path.of(System.getProperty("java.io.tmpdir"));
        Job job = new Job(command, java(), jvm(temporary).plus(tools));
        runner(temporary, new Standby()).runOnce(job);
    }

    private Runner runner(Path state, Standby standby) {
        Repositories repositories = new Repositories(repositorySystem, session.getRepositorySession(), project);
        Answers answers = new Answers(session, project, repositories, decrypter);
        return new Runner(state, answers, standby, new BuildLog(getLog(), session));
    }

    private Toolset jvm(Path crashReports) {
        return Toolset.hydro("hydro-cli")
                .withJvmArguments(
                        List.of("-XX:MaxRAMPercentage=50", "-XX:ErrorFile=" + crashReports.resolve("crash-%p.log")))
                .withJvmArguments(jvmArguments);
    }

    private Toolset worker() {
        return jvm(state())
                .withOption("--project", project.getBasedir())
                .withOption("--output", outputDirectory)
                .withOption("--model", model)
                .withOption("--alone", true);
    }

    private Path java() throws MojoFailureException {
        Toolchain toolchain = jdkToolchain.isEmpty()
                ? toolchains.getToolchainFromBuildContext("jdk", session)
                : toolchains.getToolchains(session, "jdk", jdkToolchain).stream()
                        .findFirst()
                        .orElseThrow(() -> new MojoFailureException("No JDK in toolchains.xml matches " + jdkToolchain
                                + ". Add one there, or change <jdkToolchain>."));
        if (toolchain == null) {
            return Path.of(System.getProperty("java.home"), "bin", "java");
        }
        String java = toolchain.findTool("java");
        if (java == null) {
            throw new MojoFailureException(toolchain + " has no bin/java. Correct its jdkHome in toolchains.xml.");
        }
        return Path.of(java);
    }

    /** In {@code mvn hydro:train package} Maven loads the plugin twice, and neither can use the other's objects. */
    @SuppressWarnings("unchecked")
    private Map<String, Object> context() {
        Map<Object, Object> shared = getPluginContext();
        return (Map<String, Object>) shared.computeIfAbsent(HydroMojo.class, unused -> new HashMap<>());
    }
}
