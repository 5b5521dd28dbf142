package org.hydrobuild.maven.project;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositoryException;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.DependencyRequest;

/** The project's Maven repositories, with its mirrors, credentials, proxies and offline mode. */
public record Repositories(RepositorySystem system, RepositorySystemSession session, MavenProject project) {
    private static final Set<String> RUNTIME_SCOPES = Set.of("compile", "runtime");

    /** The jars of some tools and all that they need. */
    public List<Path> classPath(List<Dependency> tools) throws RepositoryException {
        List<RemoteRepository> repositories = Stream.concat(
                        project.getRemotePluginRepositories().stream(), project.getRemoteProjectRepositories().stream())
                .toList();
        CollectRequest graph =
                new CollectRequest(tools, List.of(), system.newResolutionRepositories(session, repositories));
        NativePlatform platform = NativePlatform.ofThisMachine();
        DependencyRequest request = new DependencyRequest(
                graph,
                (node, parents) -> node.getDependency() == null
                        || (RUNTIME_SCOPES.contains(node.getDependency().getScope())
                                && platform.needs(node.getArtifact(), tools)));
        return system.resolveDependencies(session, request).getArtifactResults().stream()
                .map(result -> result.getArtifact().getFile().toPath())
                .toList();
    }

    /** The file of {@code group:artifact[:extension[:classifier]]:version}. */
    public Path artifact(String coordinates) throws RepositoryException {
        ArtifactRequest request =
                new ArtifactRequest(new DefaultArtifact(coordinates), project.getRemoteProjectRepositories(), null);
        return system.resolveArtifact(session, request).getArtifact().getFile().toPath();
    }
}
