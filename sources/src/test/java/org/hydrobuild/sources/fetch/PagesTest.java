package org.hydrobuild.sources.fetch;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.IntFunction;
import org.assertj.core.api.Assertions;
import org.hydrobuild.sources.Project;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An OGC API on the loopback, with one day's flow on each page. */
class PagesTest {
    @TempDir
    Path root;

    private HttpServer server;
    private final List<String> queries = new CopyOnWriteArrayList<>();
    private volatile IntFunction<String> next = page -> page < 3 ? address() + "?cursor=" + (page + 1) : null;

    private String page(int number) {
        String link = next.apply(number);
        return """
                {"type":"FeatureCollection","timeStamp":"%s","links":[%s],"features":[{"type":"Feature","properties":
                {"monitoring_location_id":"USGS-1","parameter_code":"00060","time":"2020-01-0%3$d","value":"%3$d","qualifier":null}}]}
                """.formatted(
                        System.nanoTime(), link == null ? "" : "{\"rel\":\"next\",\"href\":\"" + link + "\"}", number);
    }

    @BeforeEach
    void serve() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        server.createContext("/", exchange -> {
            String query = exchange.getRequestURI().getQuery();
            queries.add(query);
            byte[] body = page(query.startsWith("cursor=") ? query.charAt(7) - '0' : 1)
                    .getBytes(StandardCharsets.UTF_8);
            try (exchange) {
                exchange.sendResponseHeaders(200, body.length);
                exchange.getResponseBody().write(body);
            }
        });
        server.start();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    private String address() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/items";
    }

    private Project project(String source) {
        return new Project(root).source("s", source).variable("flow", "kind: discharge, unit: ft3/s");
    }

    private Project pinned(String sha256) {
        return project("url: '" + address() + "?f=json&api_key=k', sha256: '" + sha256 + "'");
    }

    @Test
    void pagesAreJoinedUnderAChecksumThatStays() {
        String message = Assertions.catchThrowable(pinned("0".repeat(64))::read).getMessage();
        assertThat(message).contains("3 pages joined").doesNotContain("api_key");
        assertThat(queries).containsExactly("f=json&api_key=k", "cursor=2&api_key=k", "cursor=3&api_key=k");

        Project project = pinned(message.replaceFirst("(?s).*SHA-256 (\\w{64}).*", "$1"));
        assertThat(project.values()).isEqualTo("2020-01-01: 1 2 3");
        assertThat(project.read().warnings()).isEmpty();
        assertThat(queries).hasSize(6);
    }

    @Test
    void linksThatLeadAwayOrInACircleAreNotFollowed() {
        next = page -> address().replace("http:", "https:");
        pinned("0".repeat(64)).refuses("another server");
        next = page -> "?cursor=2";
        pinned("0".repeat(64)).refuses("circle");
    }

    @Test
    void savedPagesAreJoinedByAPatternAndALackingLastOneIsNamed() {
        Project project =
                project("file: 'page*.json'").file("page1.json", page(1)).file("page2.json", page(2));
        project.warns("last page is not here");
        assertThat(project.file("page3.json", page(3)).values()).isEqualTo("2020-01-01: 1 2 3");
        assertThat(project.read().warnings()).isEmpty();
    }
}
