package org.hydrobuild.maven;

import java.nio.file.Path;
import java.util.List;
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

/** What only Maven knows, given to the worker when it asks and not before. */
record Answers(MavenSession session, MavenProject project, Repositories repositories, SettingsDecrypter decrypter)
        implements Receipt.Oracle {
    private static final Message NOTHING = new Message("answer");

    @Override
    public Message answer(Message question) {
        String subject = question.field(0);
        try {
            return switch (question.kind()) {
                case "property" ->
                    property(subject).map(value -> new Message("answer", value)).orElse(NOTHING);
                case "artifact" ->
                    new Message("answer", repositories.artifact(subject).toString());
                case "release" ->
                    repositories
                            .release(subject)
                            .map(release -> new Message(
                                    "answer",
                                    release.coordinates(),
                                    release.jar().toString()))
                            .orElse(NOTHING);
                case "tool" ->
                    new Message(
                            "answer",
                            repositories
                                    .classPath(
                                            Toolset.NONE.withArtifact(subject).dependencies())
                                    .stream()
                                    .map(Path::toString)
                                    .toList());
                case "names" ->
                    new Message(
                            "answer",
                            sources()
                                    .flatMap(properties -> properties.stringPropertyNames().stream())
                                    .toList());
                case "proxies" -> proxies();
                default -> throw new IllegalStateException("The worker asked for " + question.kind());
            };
        } catch (RepositoryException | IllegalArgumentException e) {
            return new Message("refusal", "cannot resolve " + subject + ": " + e.getMessage());
        }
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
    private Message proxies() {
        List<Proxy> proxies = decrypter
                .decrypt(new DefaultSettingsDecryptionRequest(session.getSettings()))
                .getProxies();
        return new Message(
                "answer",
                proxies.stream()
                        .filter(Proxy::isActive)
                        .flatMap(proxy -> Stream.of(
                                proxy.getProtocol(),
                                proxy.getHost(),
                                Integer.toString(proxy.getPort()),
                                proxy.getUsername(),
                                proxy.getPassword(),
                                proxy.getNonProxyHosts()))
                        .map(field -> Objects.toString(field, ""))
                        .toList());
    }
}
