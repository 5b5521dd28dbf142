package org.hydrobuild.maven.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.model.Resource;
import org.apache.maven.plugin.BuildPluginManager;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.MavenProject;

/** Compiles the project's own code for a goal that was named alone, since a class may be a definition. */
public record ProjectClasses(
        MavenSession session, MavenProject project, LifecycleExecutor lifecycle, BuildPluginManager plugins) {
    private static final Set<String> COMPILERS =
            Set.of("maven-toolchains-plugin", "maven-resources-plugin", "maven-compiler-plugin", "kotlin-maven-plugin");

    public void compile() throws MojoExecutionException {
        Stream<String> roots = Stream.concat(
                project.getCompileSourceRoots().stream(),
                project.getResources().stream().map(Resource::getDirectory));
        if (roots.noneMatch(root -> Files.isDirectory(Path.of(root)))) {
            return;
        }
        try {
            for (MojoExecution execution :
                    lifecycle.calculateExecutionPlan(session, "compile").getMojoExecutions()) {
                if (COMPILERS.contains(execution.getArtifactId())) {
                    plugins.executeMojo(session, execution);
                }
            }
        } catch (Exception e) { // Planning and running declare a dozen unrelated exceptions.
            String detail = e instanceof MojoFailureException failure ? failure.getLongMessage() : null;
            throw new MojoExecutionException(
                    "Cannot compile the project's classes: " + (detail == null ? e.getMessage() : detail), e);
        }
    }
}
