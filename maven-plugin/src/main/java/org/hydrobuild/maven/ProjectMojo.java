package org.hydrobuild.maven;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.BuildPluginManager;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.hydrobuild.maven.project.ModelPackaging;
import org.hydrobuild.maven.project.ProjectClasses;
import org.hydrobuild.maven.worker.IdleWorker;
import org.hydrobuild.maven.worker.Job;
import org.hydrobuild.maven.worker.WorkerSetup;
import org.jspecify.annotations.Nullable;

/** A goal that works on a project's definitions, and first does any earlier step that is stale. */
@SuppressWarnings("NullAway.Init") // Maven injects the fields.
abstract class ProjectMojo extends HydroMojo {
    /** The models to work on, separated by commas; all of them if left out. */
    @Parameter(property = "hydro.model")
    @Nullable
    String model;

    /** The folder that holds the definitions. */
    @Parameter(defaultValue = "${project.basedir}/src/main/hydro")
    private File sourceDirectory;

    /** The folder that gets one folder of results for each model. */
    @Parameter(defaultValue = "${project.build.directory}/hydro")
    private File outputDirectory;

    @Inject
    private LifecycleExecutor lifecycle;

    @Inject
    private BuildPluginManager plugins;

    abstract StepRequest request();

    /** Follows the steps, while still no other build can touch the output folder. */
    void afterSteps() throws IOException, MojoFailureException, MojoExecutionException {}

    @Override
    void perform() throws IOException, MojoFailureException, MojoExecutionException {
        if (isBystander(project, sourceDirectory, session.getProjects().size())) {
            getLog().info("No models in this project");
            return;
        }
        Files.createDirectories(state());
        try (FileChannel lock =
                FileChannel.open(state().resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            if (lock.tryLock() == null) {
                getLog().info("Waiting for another build that is using " + outputDirectory);
                lock.lock();
            }
            run(request());
            afterSteps();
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

    final StepRequest compile() {
        return new StepRequest(null, "compile", this::definitionSetup);
    }

    /** What reading the definitions needs. */
    final WorkerSetup definitionSetup() throws MojoExecutionException {
        if (execution.getSource() == MojoExecution.Source.CLI) {
            new ProjectClasses(session, project, lifecycle, plugins).compile();
        }
        Stream<Artifact> libraries = project.getArtifacts().stream()
                .filter(library -> library.getArtifactHandler().isAddedToClasspath());
        return WorkerSetup.NONE
                .withOption("--definitions", sourceDirectory)
                .withOption("--classes", project.getBuild().getOutputDirectory())
                .withOptions("--library", libraries.map(Artifact::getFile));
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

    /**
     * If an earlier goal of this build has done a step, it is checked again with that goal's settings, since another
     * build may have used the folder in between.
     */
    private void run(StepRequest step) throws IOException, MojoFailureException, MojoExecutionException {
        if (step.earlier() != null) {
            run(step.earlier());
        }
        String command = step.command();
        String key = command + " " + model + " " + outputDirectory;
        Job done = command.equals(execution.getGoal()) ? null : (Job) context().get(key);
        Job job = done != null
                ? done
                : new Job(command, java(), worker().plus(step.setup().get()));
        context().put(key, job);
        IdleWorker idle = (IdleWorker) context().computeIfAbsent("idle", unused -> new IdleWorker());
        runner().run(job, state(), idle, done == null);
    }

    private WorkerSetup worker() {
        return jvm(state())
                .withOption("--project", project.getBasedir())
                .withOption("--output", outputDirectory)
                .withOption("--model", model)
                .withOption("--alone", true);
    }

    /** In {@code mvn hydro:train package} Maven loads the plugin twice, and neither can use the other's objects. */
    @SuppressWarnings("unchecked")
    private Map<String, Object> context() {
        Map<Object, Object> shared = getPluginContext();
        return (Map<String, Object>) shared.computeIfAbsent(HydroMojo.class, unused -> new HashMap<>());
    }
}
