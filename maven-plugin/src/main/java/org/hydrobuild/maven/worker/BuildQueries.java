package org.hydrobuild.maven.worker;

import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;
import org.apache.maven.settings.Proxy;
import org.apache.maven.settings.crypto.DefaultSettingsDecryptionRequest;
import org.apache.maven.settings.crypto.SettingsDecrypter;
import org.eclipse.aether.RepositoryException;
import org.hydrobuild.maven.project.DeploymentTargets;
import org.hydrobuild.maven.project.Releases;
import org.hydrobuild.maven.project.Repositories;

/** What only Maven knows, given to the worker when it asks and not before. */
public record BuildQueries(
        MavenSession session, MavenProject project, Repositories repositories, SettingsDecrypter decrypter) {
    Message answer(Message question) {
        String subject = question.field(0);
        try {
            Stream<?> fields = fields(question.kind(), subject);
            return new Message("answer", fields.map(Object::toString).toList());
        } catch (RepositoryException | IllegalArgumentException e) {
            return new Message("refusal", "cannot resolve " + subject + ": " + e.getMessage());
        }
    }

    private Stream<?> fields(String kind, String subject) throws RepositoryException {
        return switch (kind) {
            case "property" -> property(subject).stream();
            case "artifact" -> Stream.of(repositories.artifact(subject));
            case "release" -> release(subject);
            case "tool" ->
                repositories.classPath(WorkerSetup.NONE.withArtifact(subject).dependencies()).stream();
            case "names" -> sources().flatMap(properties -> properties.stringPropertyNames().stream());
            case "proxies" -> proxies();
            default -> throw new IllegalStateException("The worker asked for " + kind);
        };
    }

    /** The coordinates and the jar; or, before the first release, one field with the places that were searched. */
    private Stream<?> release(String coordinates) throws RepositoryException {
        Releases releases = new Releases(repositories, new DeploymentTargets(project, this::property));
        return releases.find(coordinates)
                .<Stream<?>>map(release -> Stream.of(release.coordinates(), release.jar()))
                .orElseGet(() -> Stream.of(releases.places()));
    }

    /** In Maven's own order: the project's coordinates, the command line, the POM, the system. */
    private Optional<String> property(String name) {
        String builtIn = switch (name) {
            case "basedir", "project.basedir" -> project.getBasedir().toString();
            case "project.build.directory" -> project.getBuild().getDirectory();
            case "project.groupId" -> project.getGroupId();
            case "project.artifactId" -> project.getArtifactId();
            case "project.version" -> project.getVersion();
            case "project.name" -> project.getName();
            case "project.description" -> project.getDescription();
            default -> null;
        };
        return Optional.ofNullable(builtIn)
                .or(() -> sources()
                        .map(properties -> properties.getProperty(name))
                        .filter(Objects::nonNull)
                        .findFirst());
    }

    private Stream<Properties> sources() {
        return Stream.of(session.getUserProperties(), project.getProperties(), session.getSystemProperties());
    }

    /** Six fields for each active proxy of the settings. */
    private Stream<String> proxies() {
        return decrypter.decrypt(new DefaultSettingsDecryptionRequest(session.getSettings())).getProxies().stream()
                .filter(Proxy::isActive)
                .flatMap(proxy -> Stream.of(
                        proxy.getProtocol(),
                        proxy.getHost(),
                        Integer.toString(proxy.getPort()),
                        proxy.getUsername(),
                        proxy.getPassword(),
                        proxy.getNonProxyHosts()))
                .map(field -> Objects.toString(field, ""));
    }
}
