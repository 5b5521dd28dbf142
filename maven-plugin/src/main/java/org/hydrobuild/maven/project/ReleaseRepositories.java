package org.hydrobuild.maven.project;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.artifact.ArtifactUtils;
import org.apache.maven.artifact.repository.metadata.Versioning;
import org.apache.maven.artifact.repository.metadata.io.xpp3.MetadataXpp3Reader;
import org.apache.maven.artifact.versioning.ComparableVersion;
import org.codehaus.plexus.util.xml.pull.XmlPullParserException;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.RepositoryException;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.metadata.DefaultMetadata;
import org.eclipse.aether.metadata.Metadata;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.repository.RepositoryPolicy;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;
import org.eclipse.aether.resolution.MetadataRequest;
import org.eclipse.aether.resolution.MetadataResult;
import org.eclipse.aether.transfer.MetadataNotFoundException;
import org.jspecify.annotations.Nullable;

/** Wherever a release may be: the local repository, those that the project deploys to, and those that it reads. */
final class ReleaseRepositories {
    private final RepositorySystem system;
    private final RepositorySystemSession session;
    private final List<RemoteRepository> remotes;

    ReleaseRepositories(Repositories repositories, List<RemoteRepository> deployedTo) {
        system = repositories.system();
        // Never the build in hand, and never what a repository said earlier, or on another day. A folder needs no
        // network.
        session = new DefaultRepositorySystemSession(repositories.session())
                .setWorkspaceReader(null)
                .setUpdatePolicy(RepositoryPolicy.UPDATE_POLICY_ALWAYS)
                .setConfigProperty("aether.updateCheckManager.sessionState", "bypass")
                .setConfigProperty("aether.offline.protocols", "file");
        // As in deploying, they get the credentials and the proxy of the settings, and no mirror stands in for them.
        Stream<RemoteRepository> targets =
                deployedTo.stream().map(target -> system.newDeploymentRepository(session, target));
        remotes = Stream.concat(targets, repositories.project().getRemoteProjectRepositories().stream())
                .toList();
    }

    Path jar(Artifact release) throws ArtifactResolutionException {
        return system.resolveArtifact(session, new ArtifactRequest(release, remotes, null))
                .getArtifact()
                .getFile()
                .toPath();
    }

    /** The releases of an artifact in rising order. It is an error if any repository does not say which it has. */
    List<String> versions(Artifact artifact) throws RepositoryException {
        Metadata list = new DefaultMetadata(
                artifact.getGroupId(), artifact.getArtifactId(), "maven-metadata.xml", Metadata.Nature.RELEASE);
        List<String> versions = new ArrayList<>(listed(list, null));
        // Repositories that share an id, as for one login, share the file that keeps their list. So they are asked one
        // at a time, and the first is asked last: its list is the one that an offline build finds.
        for (int index = remotes.size() - 1; index >= 0; index--) {
            versions.addAll(listed(list, remotes.get(index)));
        }
        return versions.stream()
                .filter(version -> !ArtifactUtils.isSnapshot(version))
                .distinct()
                .sorted(Comparator.comparing(ComparableVersion::new))
                .toList();
    }

    private List<String> listed(Metadata list, @Nullable RemoteRepository remote) throws RepositoryException {
        MetadataRequest request = new MetadataRequest(list, remote, null).setDeleteLocalCopyIfMissing(true);
        MetadataResult result =
                system.resolveMetadata(session, List.of(request)).get(0);
        Exception problem = result.getException();
        if (problem != null && !(problem instanceof MetadataNotFoundException)) {
            throw unreadable(remote, "cannot be reached", problem);
        }
        File file = result.getMetadata() == null ? null : result.getMetadata().getFile();
        if (file == null) {
            return List.of();
        }
        try (InputStream in = Files.newInputStream(file.toPath())) {
            org.apache.maven.artifact.repository.metadata.Metadata read = new MetadataXpp3Reader().read(in, false);
            // A login page may well be sound XML.
            if (read.getArtifactId() == null && read.getVersioning() == null) {
                throw new IOException("perhaps it is a login page");
            }
            Versioning versioning = read.getVersioning();
            return versioning == null ? List.of() : versioning.getVersions();
        } catch (IOException | XmlPullParserException e) {
            throw unreadable(remote, "gave something other than a list of versions", e);
        }
    }

    private static RepositoryException unreadable(@Nullable RemoteRepository remote, String what, Exception cause) {
        return new RepositoryException(
                withoutLogins(name(remote) + " " + what + ", so its releases are unknown (" + cause.getMessage()
                        + "). Check its address, the network, and its <server> and any <proxy> in settings.xml"),
                cause);
    }

    /** The places, for a message. */
    String describe() {
        return Stream.concat(Stream.of(name(null)), remotes.stream().map(ReleaseRepositories::name))
                .distinct()
                .collect(Collectors.joining(", "));
    }

    private static String name(@Nullable RemoteRepository remote) {
        return remote == null ? "the local repository" : withoutLogins(remote.getId() + " (" + remote.getUrl() + ")");
    }

    private static String withoutLogins(String text) {
        return text.replaceAll("//[^/\\s]*@", "//");
    }
}
