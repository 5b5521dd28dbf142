package org.hydrobuild.sources.fetch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.hydrobuild.dsl.Watershed;
import org.hydrobuild.series.Dataset;
import org.hydrobuild.sources.Project;
import org.hydrobuild.sources.WatershedReader;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FetchingTest {
    private static final byte[] CONTENT = "date,q\n2020-01-01,5\n".getBytes(StandardCharsets.UTF_8);

    /** From sha256sum. */
    private static final String SHA = "6188699c0d8cd9598daa09e45d75c3f78d48f6c8a88a2e8fd7063de884e3b488";

    @TempDir
    Path root;

    private HttpServer server;
    private final List<String> requests = new CopyOnWriteArrayList<>();
    private volatile HttpHandler handler = exchange -> answer(exchange, 200, CONTENT);

    @BeforeEach
    void serve() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        server.createContext("/", exchange -> {
            requests.add(exchange.getRequestURI().toString());
            try (exchange) {
                handler.handle(exchange);
            }
        });
        server.start();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    private static void answer(HttpExchange exchange, int status, byte[] body) throws IOException {
        exchange.sendResponseHeaders(status, body.length == 0 ? -1 : body.length);
        exchange.getResponseBody().write(body);
    }

    private String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/q.csv?token=secret";
    }

    private Watershed byUrl() {
        return new Project(root)
                .source("s", "url: '" + url() + "', sha256: " + SHA.toUpperCase(Locale.ROOT))
                .compile();
    }

    private WatershedReader reader(Path mirror, boolean offline, Locations.Proxy... proxies) {
        return new WatershedReader(new Locations(
                root,
                root.resolve("cache"),
                mirror,
                offline,
                List.of(proxies),
                Map.of("g:a:1", root.resolve("a.jar")),
                new Locations.Watcher() {}));
    }

    private static void assertReads(WatershedReader reader, Watershed watershed) {
        Dataset dataset = reader.read("river", watershed).dataset();
        assertThat(dataset.basins().get(0).series("q").toArray()).containsExactly(5);
        assertThat(dataset.checksums()).isEqualTo(Map.of("s", SHA)).isEqualTo(reader.checksums(watershed));
    }

    @Test
    void downloadsOnceAndAgainIfTheCacheIsDamaged() throws IOException {
        assertThatThrownBy(() -> reader(null, true).read("river", byUrl()))
                .hasMessageContainingAll("offline", "hydro.dataMirror");
        assertThat(reader(null, false).checksums(byUrl())).containsValue(SHA);
        assertThat(requests).isEmpty();
        assertReads(reader(null, false), byUrl());
        assertReads(reader(null, true), byUrl());
        assertThat(requests).hasSize(1);
        Files.writeString(root.resolve("cache").resolve(SHA), "date,q\n2020-01-01,6\n");
        assertReads(reader(null, false), byUrl());
        assertThat(requests).hasSize(2);
    }

    @Test
    void refusesAWrongChecksumAndKeepsNothing() {
        handler = exchange -> answer(exchange, 200, new byte[] {1});
        assertThatThrownBy(() -> reader(null, false).read("river", byUrl()))
                .hasMessageContaining(SHA)
                .hasMessageNotContaining("secret");
        assertThat(root.resolve("cache")).isEmptyDirectory();
        new Project(root, "date,q|2020-01-01,6").source("sha256: " + SHA).refuses("update `sha256`");
    }

    @Test
    void retriesAnErrorAndACutOffAnswerAndFollowsARedirect() {
        handler = exchange -> {
            if (requests.size() == 2) {
                exchange.sendResponseHeaders(200, CONTENT.length);
                exchange.getResponseBody().write(CONTENT, 0, 5);
                exchange.getResponseBody().flush();
                throw new IOException("cut off");
            }
            exchange.getResponseHeaders().add("Location", "/moved");
            answer(exchange, requests.size() == 1 ? 503 : requests.size() == 3 ? 302 : 200, CONTENT);
        };
        assertReads(reader(null, false), byUrl());
        assertThat(requests).hasSize(4).endsWith("/moved");
    }

    @Test
    void doesNotRetryWhatIsNotThere() {
        handler = exchange -> answer(exchange, 404, new byte[0]);
        assertThatThrownBy(() -> reader(null, false).read("river", byUrl())).hasMessageContaining("HTTP 404");
        assertThat(requests).hasSize(1);
    }

    @Test
    void searchesTheMirrorByContent() {
        new Project(root).file("mirror/q.csv", "date,q|2020-01-01,6").file("mirror/deep/other.bin", CONTENT);
        assertReads(reader(root.resolve("mirror"), false), byUrl());
        assertThat(requests).isEmpty();
    }

    @Test
    void goesThroughTheProxyUnlessTheHostIsExempt() {
        int port = server.getAddress().getPort();
        String login = "Basic " + Base64.getEncoder().encodeToString("me:word".getBytes(StandardCharsets.UTF_8));
        handler = exchange -> {
            exchange.getResponseHeaders().add("Proxy-Authenticate", "Basic realm=\"test\"");
            answer(
                    exchange,
                    login.equals(exchange.getRequestHeaders().getFirst("Proxy-Authorization")) ? 200 : 407,
                    CONTENT);
        };
        assertThatThrownBy(() -> reader(
                                null, false, new Locations.Proxy("http", "127.0.0.1", port, "me", "word", "x|127.*"))
                        .read("river", byUrl()))
                .hasMessageContaining("407");
        // Only a request to a proxy carries the whole address.
        assertThat(requests).containsOnly("/q.csv?token=secret");
        assertReads(
                reader(null, false, new Locations.Proxy("http", "127.0.0.1", port, "me", "word", "*.example")),
                byUrl());
        assertThat(requests).endsWith(url());
    }

    @Test
    void readsFromAnArtifact() throws IOException {
        try (ZipOutputStream jar = new ZipOutputStream(Files.newOutputStream(root.resolve("a.jar")))) {
            jar.putNextEntry(new ZipEntry("gauges/q.csv"));
            jar.write(CONTENT);
        }
        assertReads(
                reader(null, true),
                new Project(root)
                        .source("s", "artifact: 'g:a:1', path: 'gauges/*.csv'")
                        .compile());
        assertThatThrownBy(() -> reader(null, true)
                        .read(
                                "river",
                                new Project(root)
                                        .source("s", "artifact: 'g:a:1', path: q.csv")
                                        .compile()))
                .hasMessageContaining("\"gauges/q.csv\"");
    }

    @Test
    void theChecksumOfAPatternFollowsEveryFile() {
        Project project = new Project(root)
                .file("a1.csv", CONTENT)
                .file("a2.csv", "date,q|2020-01-02,6")
                .source("s", "file: 'a?.csv'");
        Map<String, String> before = reader(null, true).checksums(project.compile());
        assertThat(project.read().dataset().checksums()).isEqualTo(before);
        assertThat(project.file("a2.csv", "date,q|2020-01-02,7")
                        .read()
                        .dataset()
                        .checksums())
                .isNotEqualTo(before);
    }
}
