package org.hydrobuild.maven;

import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositoryException;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.repository.AuthenticationContext;
import org.eclipse.aether.repository.Proxy;
import org.eclipse.aether.repository.RemoteRepository;

/** What only Maven knows, given to the worker when it asks and not before. */
record Answers(MavenSession session, MavenProject project, Repositories repositories) implements Receipt.Oracle {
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
                case "names" ->
                    new Message(
                            "answer",
                            sources()
                                    .flatMap(properties -> properties.stringPropertyNames().stream())
                                    .toList());
                case "proxy" -> proxy(subject);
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

    /** Host, port, user and password of the proxy that the settings choose for an address. */
    private Message proxy(String address) {
        RepositorySystemSession settings = session.getRepositorySession();
        RemoteRepository.Builder server = new RemoteRepository.Builder("hydro-data", "default", address);
        Proxy proxy = settings.getProxySelector().getProxy(server.build());
        if (proxy == null) {
            return NOTHING;
        }
        try (AuthenticationContext login =
                AuthenticationContext.forProxy(settings, server.setProxy(proxy).build())) {
            return new Message(
                    "answer",
                    proxy.getHost(),
                    Integer.toString(proxy.getPort()),
                    login == null ? "" : Objects.toString(login.get(AuthenticationContext.USERNAME), ""),
                    login == null ? "" : Objects.toString(login.get(AuthenticationContext.PASSWORD), ""));
        }
    }
}
