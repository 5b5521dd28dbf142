package org.hydrobuild.maven.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import org.apache.maven.AbstractMavenLifecycleParticipant;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Dependency;
import org.apache.maven.model.Model;
import org.apache.maven.model.io.DefaultModelWriter;
import org.apache.maven.project.MavenProject;

/** What {@code hydro-model} packaging implies, so that neither a model's POM nor its consumer's has to say it. */
public final class ModelPackaging extends AbstractMavenLifecycleParticipant {
    public static final String GROUP = "org.hydrobuild";
    private static final String RUNTIME = "hydro-runtime";

    public static boolean appliesTo(MavenProject project) {
        return project.getPackaging().equals("hydro-model");
    }

    public static String version() {
        return Objects.requireNonNullElse(ModelPackaging.class.getPackage().getImplementationVersion(), "SNAPSHOT");
    }

    /** The runtime brings the builders to Java definitions, and itself to consumers in the same reactor. */
    @Override
    public void afterProjectsRead(MavenSession session) {
        for (MavenProject project : session.getProjects()) {
            if (!appliesTo(project)) {
                continue;
            }
            if (project.getDependencies().stream().noneMatch(ModelPackaging::isRuntime)) {
                project.getModel().addDependency(runtime());
            }
            Properties properties = project.getProperties();
            properties.putIfAbsent("project.build.sourceEncoding", "UTF-8");
            if (!properties.containsKey("maven.compiler.source") && !properties.containsKey("maven.compiler.target")) {
                properties.putIfAbsent("maven.compiler.release", "17");
            }
        }
    }

    /**
     * Has install and deploy publish a POM for consumers. The jar holds only data, so it needs the runtime and none of
     * the parents, definition libraries and data artifacts that went into building it.
     */
    public static void publishConsumerPom(MavenProject project, Path file) throws IOException {
        Model built = project.getModel();
        Model published = new Model();
        published.setModelEncoding("UTF-8");
        published.setModelVersion("4.0.0");
        published.setGroupId(project.getGroupId());
        published.setArtifactId(project.getArtifactId());
        published.setVersion(project.getVersion());
        published.setName(built.getName());
        published.setDescription(built.getDescription());
        published.setUrl(built.getUrl());
        published.setOrganization(built.getOrganization());
        published.setLicenses(built.getLicenses());
        published.setDevelopers(built.getDevelopers());
        published.setScm(built.getScm());
        published.addDependency(runtime());
        new DefaultModelWriter().write(file.toFile(), Map.of(), published);
        project.setPomFile(file.toFile());
        // Maven 4 attaches a consumer POM of its own, which lacks the runtime, and publishes it in the project's place.
        // It can be neither detached nor replaced, but Maven writes it only once: when its file is first asked for.
        for (Artifact attached : project.getAttachedArtifacts()) {
            if (attached.getType().equals("pom") && "consumer".equals(attached.getClassifier())) {
                Files.copy(file, attached.getFile().toPath(), StandardCopyOption.REPLACE_EXISTING);
            }
        }
    }

    private static boolean isRuntime(Dependency dependency) {
        return dependency.getGroupId().equals(GROUP)
                && dependency.getArtifactId().equals(RUNTIME);
    }

    private static Dependency runtime() {
        Dependency runtime = new Dependency();
        runtime.setGroupId(GROUP);
        runtime.setArtifactId(RUNTIME);
        runtime.setVersion(version());
        runtime.setScope("compile");
        return runtime;
    }
}
