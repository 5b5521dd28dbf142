package org.hydrobuild.maven.project;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.apache.maven.artifact.versioning.ComparableVersion;
import org.apache.maven.artifact.versioning.DefaultArtifactVersion;
import org.apache.maven.artifact.versioning.InvalidVersionSpecificationException;
import org.apache.maven.artifact.versioning.VersionRange;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositoryException;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.resolution.ArtifactResolutionException;

/** Finds the release that a build is held to. */
public final class Releases {
    private static final String ANY = "[0,)";

    private final MavenProject project;
    private final ReleaseRepositories repositories;

    /** A model jar that was published before. */
    public record Release(String coordinates, Path jar) {}

    public Releases(Repositories repositories, DeploymentTargets targets) throws RepositoryException {
        this.project = repositories.project();
        this.repositories = new ReleaseRepositories(repositories, targets.all());
    }

    /** Where releases are looked for. */
    public String places() {
        return repositories.describe();
    }

    /**
     * The release that {@code group:artifact[:version]} stands for, or nothing if the artifact has no release yet. A
     * repository that cannot be reached is an error, as is finding none to compare with although releases exist:
     * neither may pass for a first release.
     */
    public Optional<Release> find(String coordinates) throws RepositoryException {
        String[] parts = coordinates.split(":", 3);
        String version = parts.length < 3 || Set.of("RELEASE", "LATEST").contains(parts[2].toUpperCase(Locale.ROOT))
                ? ANY
                : parts[2];
        Artifact named = new DefaultArtifact(parts[0], parts[1], "jar", version);
        boolean own = named.getGroupId().equals(project.getGroupId())
                && named.getArtifactId().equals(project.getArtifactId());
        Optional<String> building = own ? Optional.of(project.getVersion()) : Optional.empty();
        if (version.startsWith("[") || version.startsWith("(")) {
            List<String> all = repositories.versions(named);
            Optional<String> chosen = choose(within(version, all), all, building);
            return chosen.isEmpty() ? Optional.empty() : Optional.of(fetch(named.setVersion(chosen.get())));
        }
        try {
            return Optional.of(fetch(named));
        } catch (ArtifactResolutionException missing) {
            List<String> all = repositories.versions(named);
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

    private static List<String> within(String range, List<String> versions) throws RepositoryException {
        try {
            VersionRange parsed = VersionRange.createFromVersionSpec(range);
            return versions.stream()
                    .filter(version -> parsed.containsVersion(new DefaultArtifactVersion(version)))
                    .toList();
        } catch (InvalidVersionSpecificationException e) {
            throw new RepositoryException(e.getMessage() + ". Write a range of versions as in [1.0,2.0)", e);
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

    /** A snapshot whose version was not raised after its release is still compared with that release. */
    static boolean precedes(String release, String building) {
        ComparableVersion released = new ComparableVersion(release);
        return released.compareTo(new ComparableVersion(building)) < 0
                || (building.endsWith("-SNAPSHOT")
                        && released.compareTo(new ComparableVersion(building.replaceFirst("-SNAPSHOT$", ""))) == 0);
    }

    private Release fetch(Artifact release) throws ArtifactResolutionException {
        return new Release(
                release.getGroupId() + ":" + release.getArtifactId() + ":" + release.getVersion(),
                repositories.jar(release));
    }
}
