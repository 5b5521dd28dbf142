package org.hydrobuild.maven;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.MavenProjectHelper;
import org.apache.maven.settings.crypto.SettingsDecrypter;
import org.apache.maven.toolchain.Toolchain;
import org.apache.maven.toolchain.ToolchainManager;
import org.eclipse.aether.RepositorySystem;
import org.hydrobuild.maven.project.Repositories;
import org.hydrobuild.maven.worker.BuildQueries;
import org.hydrobuild.maven.worker.Job;
import org.hydrobuild.maven.worker.JobRunner;
import org.hydrobuild.maven.worker.MavenConsole;
import org.hydrobuild.maven.worker.WorkerSetup;

/** What every goal has: a worker, and the parameters of its JVM. */
@SuppressWarnings("NullAway.Init") // Maven injects the fields.
abstract class HydroMojo extends AbstractMojo {
    /** Skips the goal. */
    @Parameter(property = "hydro.skip", defaultValue = "false")
    private boolean skip;

    /** Options for the worker's JVM, such as -Xmx8g; separated by commas on the command line. */
    @Parameter(property = "hydro.jvmArguments")
    private List<String> jvmArguments = List.of();

    /** Requirements that choose the worker's JDK from toolchains.xml, in place of the build's own toolchain. */
    @Parameter
    private Map<String, String> jdkToolchain = Map.of();

    @Parameter(defaultValue = "${session}", readonly = true)
    MavenSession session;

    @Parameter(defaultValue = "${project}", readonly = true)
    MavenProject project;

    @Parameter(defaultValue = "${mojoExecution}", readonly = true)
    MojoExecution execution;

    @Inject
    private RepositorySystem repositorySystem;

    @Inject
    private SettingsDecrypter decrypter;

    @Inject
    private ToolchainManager toolchains;

    @Inject
    private MavenProjectHelper artifacts;

    abstract void perform() throws IOException, MojoFailureException, MojoExecutionException;

    @Override
    public final void execute() throws MojoFailureException, MojoExecutionException {
        if (skip) {
            getLog().info("Skipped, as hydro.skip asks");
            return;
        }
        try {
            perform();
        } catch (IOException | UncheckedIOException e) {
            throw new MojoExecutionException("hydro:" + execution.getGoal() + " could not go on: " + e, e);
        }
    }

    /** Runs a command that knows of no project, every time. */
    final void once(String command, WorkerSetup setup)
            throws IOException, MojoFailureException, MojoExecutionException {
        Path temporary = Path.of(System.getProperty("java.io.tmpdir"));
        runner().runOnce(new Job(command, java(), jvm(temporary).plus(setup)), temporary);
    }

    final JobRunner runner() {
        Repositories repositories = new Repositories(repositorySystem, session.getRepositorySession(), project);
        BuildQueries queries = new BuildQueries(session, project, repositories, decrypter);
        return new JobRunner(queries, artifacts, new MavenConsole(getLog(), session));
    }

    final WorkerSetup jvm(Path crashReports) {
        return WorkerSetup.hydro("hydro-cli")
                .withJvmArguments(
                        List.of("-XX:MaxRAMPercentage=50", "-XX:ErrorFile=" + crashReports.resolve("crash-%p.log")))
                .withJvmArguments(jvmArguments);
    }

    final Path java() throws MojoFailureException {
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

    /** The project's folder, or with no project the one that Maven runs in. */
    final Path directory() {
        return project.getFile() == null
                ? Path.of("").toAbsolutePath()
                : project.getBasedir().toPath();
    }

    /** With the home folder for a ~ that starts a path, also after {@code NAME=}: a shell leaves it in a -D option. */
    static String expandHome(String path) {
        return path.strip().replaceFirst("(^|(?<==))~(?=/)", Matcher.quoteReplacement(System.getProperty("user.home")));
    }
}
