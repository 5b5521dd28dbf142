package org.hydrobuild.maven.project;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.maven.artifact.ArtifactUtils;
import org.apache.maven.model.ConfigurationContainer;
import org.apache.maven.model.DeploymentRepository;
import org.apache.maven.model.DistributionManagement;
import org.apache.maven.model.Plugin;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.eclipse.aether.RepositoryException;
import org.eclipse.aether.repository.RemoteRepository;

/**
 * Every repository that a project names for deploying. The deploy plugin picks one of them, but an earlier release may
 * have gone to any.
 *
 * @param properties gives the build's properties by name
 */
public record DeploymentTargets(MavenProject project, Function<String, Optional<String>> properties) {
    private static final String DEPLOY_PLUGIN = "org.apache.maven.plugins:maven-deploy-plugin";

    /** An id and an address, with the layout that version 2 of the deploy plugin wants between them. */
    private static final Pattern ALTERNATIVE = Pattern.compile("(.+?)::(?:\\s*\\w+\\s*::)?(.+)", Pattern.DOTALL);

    /** Those for releases, and while a snapshot is built those for snapshots too. None has credentials yet. */
    List<RemoteRepository> all() throws RepositoryException {
        List<RemoteRepository> targets = new ArrayList<>(alternatives("altDeploymentRepository"));
        targets.addAll(alternatives("altReleaseDeploymentRepository"));
        declared(DistributionManagement::getRepository).ifPresent(targets::add);
        if (ArtifactUtils.isSnapshot(project.getVersion())) {
            targets.addAll(alternatives("altSnapshotDeploymentRepository"));
            declared(DistributionManagement::getSnapshotRepository).ifPresent(targets::add);
        }
        return targets.stream().distinct().toList();
    }

    private Optional<RemoteRepository> declared(Function<DistributionManagement, DeploymentRepository> which) {
        return Optional.ofNullable(project.getDistributionManagement())
                .map(which)
                .map(declared -> repository(declared.getId(), declared.getUrl()));
    }

    private List<RemoteRepository> alternatives(String parameter) throws RepositoryException {
        List<String> values = Stream.concat(properties.apply(parameter).stream(), configured(parameter))
                // The deploy plugin takes a property that nothing defines for no value.
                .filter(value -> !value.matches("\\s*(\\$\\{[^}]*})?\\s*"))
                .toList();
        List<RemoteRepository> repositories = new ArrayList<>();
        for (String value : values) {
            Matcher parts = ALTERNATIVE.matcher(value);
            if (!parts.matches()) {
                throw new RepositoryException(parameter + " names no repository; write it as ID::URL");
            }
            repositories.add(repository(parts.group(1), parts.group(2)));
        }
        return repositories;
    }

    /** What the deploy plugin, or any execution of it, is given in the POM. */
    private Stream<String> configured(String parameter) {
        Stream<Plugin> managed = Stream.ofNullable(project.getPluginManagement())
                .flatMap(management -> management.getPlugins().stream());
        return Stream.concat(project.getBuildPlugins().stream(), managed)
                .filter(plugin -> plugin.getKey().equals(DEPLOY_PLUGIN))
                .limit(1)
                .<ConfigurationContainer>flatMap(
                        plugin -> Stream.concat(Stream.of(plugin), plugin.getExecutions().stream()))
                .flatMap(container -> Stream.ofNullable((Xpp3Dom) container.getConfiguration()))
                .flatMap(configuration -> Stream.ofNullable(configuration.getChild(parameter)))
                .flatMap(element -> Stream.ofNullable(element.getValue()));
    }

    private static RemoteRepository repository(String id, String url) {
        return new RemoteRepository.Builder(id.strip(), "default", url.strip()).build();
    }
}
