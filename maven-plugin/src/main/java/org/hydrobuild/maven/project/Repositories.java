package org.hydrobuild.maven.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.artifact.ArtifactUtils;
import org.apache.maven.artifact.versioning.ComparableVersion;
import org.apache.maven.model.DeploymentRepository;
import org.apache.maven.model.DistributionManagement;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.RepositoryException;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.repository.RepositoryPolicy;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;
import org.eclipse.aether.resolution.DependencyRequest;
import org.eclipse.aether.resolution.VersionRangeRequest;
import org.eclipse.aether.resolution.VersionRangeResult;
import org.eclipse.aether.transfer.MetadataNotFoundException;
import org.eclipse.aether.version.Version;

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
        return resolve(session, new DefaultArtifact(coordinates), project.getRemoteProjectRepositories());
    }

    /** A model jar that was published before. */
    public record Release(String coordinates, Path jar) {}

    /**
     * The release that {@code group:artifact[:version]} stands for, or nothing if the artifact has no release yet. A
     * repository that cannot be reached is an error, as is finding none to compare with although releases exist:
     * neither may pass for a first release.
     */
    public Optional<Release> release(String coordinates) throws RepositoryException {
        String[] parts = coordinates.split(":", 3);
        String version = parts.length < 3 || Set.of("RELEASE", "LATEST").contains(parts[2].toUpperCase(Locale.ROOT))
                ? "[0,)"
                : parts[2];
        Artifact named = new DefaultArtifact(parts[0], parts[1], "jar", version);
        // Never the build in hand, and never yesterday's list of versions.
        RepositorySystemSession fresh = new DefaultRepositorySystemSession(session)
                .setWorkspaceReader(null)
                .setUpdatePolicy(RepositoryPolicy.UPDATE_POLICY_ALWAYS);
        boolean own = named.getGroupId().equals(project.getGroupId())
                && named.getArtifactId().equals(project.getArtifactId());
        Optional<String> building = own ? Optional.of(project.getVersion()) : Optional.empty();
        Artifact any = named.setVersion("[0,)");
        if (version.startsWith("[") || version.startsWith("(")) {
            List<String> inRange = releases(fresh, named);
            List<String> all = version.equals(any.getVersion()) ? inRange : releases(fresh, any);
            Optional<String> chosen = choose(inRange, all, building);
            return chosen.isEmpty() ? Optional.empty() : Optional.of(fetch(fresh, named.setVersion(chosen.get())));
        }
        try {
            return Optional.of(fetch(fresh, named));
        } catch (ArtifactResolutionException missing) {
            List<String> all = releases(fresh, any);
            if (!missing.getResult().isMissing()) {
                throw missing;
            } else if (isFirst(all, building)) {
                return Optional.empty();
            }
            throw new RepositoryException(
                    "there is no such version; the releases are " + String.join(", ", all)
                            + ". Name one of them in noWorseThan",
                    missing);
        }
    }

    /**
     * The newest release in a range that precedes the version being built; nothing for a first release.
     *
     * @param building empty if the artifact is another project's
     */
    static Optional<String> choose(List<String> inRange, List<String> all, Optional<String> building)
            throws RepositoryException {
        Optional<String> newest = inRange.stream()
                .filter(release -> building.isEmpty() || precedes(release, building.get()))
                .reduce((older, newer) -> newer);
        if (newest.isPresent() || isFirst(all, building)) {
            return newest;
        }
        String releases = "; the releases are " + String.join(", ", all) + ". ";
        throw new RepositoryException(
                inRange.isEmpty()
                        ? "no release lies in this range" + releases + "Widen it, or name one of them in noWorseThan"
                        : "no matching release precedes " + building.orElseThrow() + ", the version being built"
                                + releases + "Raise the project's version, or name one of them in noWorseThan");
    }

    private static boolean isFirst(List<String> releases, Optional<String> building) {
        return releases.stream().allMatch(release -> building.equals(Optional.of(release)));
    }

    private Release fetch(RepositorySystemSession fresh, Artifact release) throws ArtifactResolutionException {
        return new Release(
                release.getGroupId() + ":" + release.getArtifactId() + ":" + release.getVersion(),
                resolve(fresh, release, releaseRepositories()));
    }

    /** In rising order. */
    private List<String> releases(RepositorySystemSession fresh, Artifact range) throws RepositoryException {
        VersionRangeResult found =
                system.resolveVersionRange(fresh, new VersionRangeRequest(range, releaseRepositories(), null));
        for (Exception problem : found.getExceptions()) {
            if (!(problem instanceof MetadataNotFoundException) && !session.isOffline()) {
                throw new RepositoryException(problem.getMessage(), problem);
            }
        }
        return found.getVersions().stream()
                .map(Version::toString)
                .filter(version -> !ArtifactUtils.isSnapshot(version))
                .toList();
    }

    /** A snapshot whose version was not raised after its release is still compared with that release. */
    static boolean precedes(String release, String building) {
        ComparableVersion released = new ComparableVersion(release);
        return released.compareTo(new ComparableVersion(building)) < 0
                || (building.endsWith("-SNAPSHOT")
                        && released.compareTo(new ComparableVersion(building.replaceFirst("-SNAPSHOT$", ""))) == 0);
    }

    /** Where the project finds dependencies, and where it deploys releases. */
    private List<RemoteRepository> releaseRepositories() {
        List<RemoteRepository> repositories = new ArrayList<>(project.getRemoteProjectRepositories());
        DistributionManagement distribution = project.getDistributionManagement();
        DeploymentRepository target = distribution == null ? null : distribution.getRepository();
        if (target != null
                && repositories.stream().noneMatch(known -> known.getUrl().equals(target.getUrl()))) {
            repositories.add(
                    0,
                    system.newDeploymentRepository(
                            session, new RemoteRepository.Builder(target.getId(), "default", target.getUrl()).build()));
        }
        return repositories;
    }

    private Path resolve(RepositorySystemSession in, Artifact artifact, List<RemoteRepository> repositories)
            throws ArtifactResolutionException {
        return system.resolveArtifact(in, new ArtifactRequest(artifact, repositories, null))
                .getArtifact()
                .getFile()
                .toPath();
    }
}
