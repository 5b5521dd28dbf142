package org.hydrobuild.maven.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.StringReader;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.maven.model.io.xpp3.MavenXpp3Reader;
import org.apache.maven.project.MavenProject;
import org.apache.maven.repository.internal.MavenRepositorySystemUtils;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.RepositoryException;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.connector.basic.BasicRepositoryConnectorFactory;
import org.eclipse.aether.deployment.DeployRequest;
import org.eclipse.aether.repository.LocalRepository;
import org.eclipse.aether.repository.Proxy;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.spi.connector.RepositoryConnectorFactory;
import org.eclipse.aether.spi.connector.transport.TransporterFactory;
import org.eclipse.aether.transport.file.FileTransporterFactory;
import org.eclipse.aether.transport.http.HttpTransporterFactory;
import org.eclipse.aether.util.repository.AuthenticationBuilder;
import org.eclipse.aether.util.repository.DefaultAuthenticationSelector;
import org.eclipse.aether.util.repository.DefaultMirrorSelector;
import org.eclipse.aether.util.repository.DefaultProxySelector;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A fresh machine looks for the releases that another has deployed, with Maven's own resolver. */
class ReleasesTest {
    private static final String ALTERNATIVE = "altDeploymentRepository";
    private static final String DEPLOY = "<artifactId>maven-deploy-plugin</artifactId>";
    private static final String CONFIGURED =
            "<configuration><altDeploymentRepository>team::URL</altDeploymentRepository></configuration>";

    private final RepositorySystem system = MavenRepositorySystemUtils.newServiceLocator()
            .addService(RepositoryConnectorFactory.class, BasicRepositoryConnectorFactory.class)
            .addService(TransporterFactory.class, FileTransporterFactory.class)
            .addService(TransporterFactory.class, HttpTransporterFactory.class)
            .getService(RepositorySystem.class);
    private final Map<String, String> properties = new HashMap<>();
    private final List<RemoteRepository> readFrom = new ArrayList<>();
    private final List<String> requests = new CopyOnWriteArrayList<>();

    @TempDir
    Path root;

    private DefaultRepositorySystemSession session;
    private HttpServer server;
    private String url;
    private volatile HttpHandler handler = this::serve;
    private String version = "2.0";
    private String pom = "";

    @BeforeEach
    void release() throws Exception {
        deploy("releases", "1.9");
        deploy("releases", "1.10");
        session = session("fresh");
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        server.createContext("/", exchange -> {
            requests.add(exchange.getRequestURI().toString());
            try (exchange) {
                handler.handle(exchange);
            }
        });
        server.start();
        url = "http://127.0.0.1:" + server.getAddress().getPort() + "/releases";
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    private DefaultRepositorySystemSession session(String machine) {
        DefaultRepositorySystemSession opened = MavenRepositorySystemUtils.newSession();
        LocalRepository local = new LocalRepository(root.resolve(machine).toFile());
        return opened.setLocalRepositoryManager(system.newLocalRepositoryManager(opened, local));
    }

    private RemoteRepository folder(String name) {
        return new RemoteRepository.Builder(
                        "team", "default", root.resolve(name).toUri().toString())
                .build();
    }

    private void deploy(String repository, String release) throws IOException, RepositoryException {
        Path jar = Files.writeString(root.resolve("river.jar"), "release " + release);
        system.deploy(
                session("builder of " + repository),
                new DeployRequest()
                        .setRepository(folder(repository))
                        .addArtifact(new DefaultArtifact("org.example:river:" + release).setFile(jar.toFile())));
    }

    private void serve(HttpExchange exchange) throws IOException {
        Path file = root.resolve(exchange.getRequestURI().getPath().substring(1));
        answer(exchange, Files.exists(file) ? 200 : 404, Files.exists(file) ? Files.readString(file) : "none");
    }

    private static void answer(HttpExchange exchange, int status, String body) throws IOException {
        exchange.sendResponseHeaders(status, body.length());
        exchange.getResponseBody().write(body.getBytes(UTF_8));
    }

    private Releases releases() throws Exception {
        String xml = "<project><groupId>org.example</groupId><artifactId>river</artifactId><version>" + version
                + "</version>" + pom.replace("URL", url) + "</project>";
        MavenProject project = new MavenProject(new MavenXpp3Reader().read(new StringReader(xml))) {
            @Override
            public List<RemoteRepository> getRemoteProjectRepositories() {
                return readFrom;
            }
        };
        return new Releases(
                new Repositories(system, session, project),
                new DeploymentTargets(project, name -> Optional.ofNullable(properties.get(name))));
    }

    private void assertFinds(String suffix, String expected) throws Exception {
        Releases.Release release = releases().find("org.example:river" + suffix).orElseThrow();
        assertThat(release.coordinates()).isEqualTo("org.example:river:" + expected);
        assertThat(release.jar()).hasContent("release " + expected);
    }

    @ParameterizedTest
    @CsvSource({
        "altDeploymentRepository, team::, 2.0",
        "altDeploymentRepository, team::default::, 2.0",
        "altReleaseDeploymentRepository, team::, 2.0",
        "altReleaseDeploymentRepository, team::, 2.0-SNAPSHOT",
        "altSnapshotDeploymentRepository, team::, 2.0-SNAPSHOT"
    })
    void looksWhereAPropertyDeploys(String property, String prefix, String building) throws Exception {
        properties.put(property, prefix + url);
        version = building;
        assertFinds("", "1.10");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<distributionManagement><repository><id>team</id><url>URL</url></repository></distributionManagement>",
                "<distributionManagement><snapshotRepository><id>team</id><url>URL</url></snapshotRepository>"
                        + "</distributionManagement>",
                "<build><plugins><plugin>" + DEPLOY + CONFIGURED + "</plugin></plugins></build>",
                "<build><plugins><plugin>" + DEPLOY + "<executions><execution>" + CONFIGURED
                        + "</execution></executions></plugin></plugins></build>",
                "<build><pluginManagement><plugins><plugin>" + DEPLOY + CONFIGURED
                        + "</plugin></plugins></pluginManagement></build>"
            })
    void looksWhereThePomDeploys(String declaration) throws Exception {
        pom = declaration;
        version = "2.0-SNAPSHOT";
        assertFinds("", "1.10");
    }

    @Test
    void findsANamedVersionOrRange() throws Exception {
        properties.put(ALTERNATIVE, "team::" + url);
        assertFinds(":1.9", "1.9");
        assertFinds(":[1.0,1.10)", "1.9");
        assertThatThrownBy(() -> releases().find("org.example:river:1.5")).hasMessageContaining("are 1.9, 1.10");
        assertThatThrownBy(() -> releases().find("org.example:river:[1.0")).hasMessageContaining("Write a range");
    }

    @Test
    void saysWhereItFoundNoRelease() throws Exception {
        properties.put(ALTERNATIVE, "team::" + url.replace("//", "//me:secret@") + "-to-come");
        properties.put("altReleaseDeploymentRepository", "${undefined}");
        assertThat(releases().find("org.example:river")).isEmpty();
        assertThat(releases().places()).isEqualTo("the local repository, team (" + url + "-to-come)");
    }

    @Test
    void refusesAnAlternativeWithoutAnId() {
        properties.put(ALTERNATIVE, url);
        assertThatThrownBy(this::releases).hasMessageContainingAll(ALTERNATIVE, "ID::URL");
    }

    @Test
    void logsInAndPassesTheMirrorBy() throws Exception {
        String login = "Basic " + Base64.getEncoder().encodeToString("me:word".getBytes(UTF_8));
        handler = exchange -> {
            if (login.equals(exchange.getRequestHeaders().getFirst("Authorization"))) {
                serve(exchange);
            } else {
                exchange.getResponseHeaders().add("WWW-Authenticate", "Basic realm=\"team\"");
                answer(exchange, 401, "who?");
            }
        };
        session.setAuthenticationSelector(new DefaultAuthenticationSelector()
                .add(
                        "team",
                        new AuthenticationBuilder()
                                .addUsername("me")
                                .addPassword("word")
                                .build()));
        session.setMirrorSelector(
                new DefaultMirrorSelector().add("all", folder("empty").getUrl(), "default", false, false, "*", null));
        properties.put(ALTERNATIVE, "team::" + url);
        assertFinds("", "1.10");
    }

    @Test
    void goesThroughTheProxy() throws Exception {
        session.setProxySelector(new DefaultProxySelector()
                .add(new Proxy("http", "127.0.0.1", server.getAddress().getPort()), "none"));
        properties.put(ALTERNATIVE, "team::" + url);
        assertFinds("", "1.10");
        // Only a request to a proxy carries the whole address.
        assertThat(requests).isNotEmpty().allMatch(request -> request.startsWith(url));
    }

    @Test
    void keepsApartRepositoriesThatShareAnId() throws Exception {
        deploy("older", "1.0");
        readFrom.addAll(List.of(folder("older"), folder("empty")));
        properties.put(ALTERNATIVE, "team::" + url);
        assertFinds("", "1.10");
        assertFinds(":[1.0,1.1]", "1.0");
        session.setOffline(true);
        readFrom.clear();
        assertFinds("", "1.10");
    }

    @Test
    void seesAReleaseThatIsNewerThanItsLastLook() throws Exception {
        properties.put(ALTERNATIVE, "team::" + url);
        assertFinds("", "1.10");
        deploy("releases", "1.11");
        assertFinds("", "1.11");
    }

    @Test
    void readsAFolderWhenOffline() throws Exception {
        session.setOffline(true);
        properties.put(ALTERNATIVE, "team::" + folder("releases").getUrl());
        properties.put("altReleaseDeploymentRepository", "web::" + url);
        assertFinds("", "1.10");
        assertThat(requests).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"401, who?", "403, no", "500, sorry", "200, <html><body>Sign in</body></html>", "200, <metadata><vers"})
    void aRepositoryThatDoesNotSayIsNeverTakenToBeEmpty(int status, String body) {
        handler = exchange -> answer(exchange, status, body);
        properties.put(ALTERNATIVE, "team::" + url);
        assertThatThrownBy(() -> releases().find("org.example:river"))
                .hasMessageContainingAll("team (" + url + ")", "its releases are unknown");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ":1.9"})
    void aRepositoryThatHangsUpIsNeverTakenToBeEmpty(String suffix) {
        handler = exchange -> {};
        properties.put(ALTERNATIVE, "team::" + url);
        assertThatThrownBy(() -> releases().find("org.example:river" + suffix))
                .hasMessageContaining("cannot be reached");
    }
}
