package org.hydrobuild.sources.fetch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import org.assertj.core.api.AbstractThrowableAssert;
import org.hydrobuild.checksum.Sha256;
import org.hydrobuild.dsl.HydroException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Servers that misbehave. The test writes their answers byte by byte, one character for each. */
@Timeout(60)
class DownloadTest {
    private static final String TABLE = "date,q\n2020-01-01,5\n2020-01-02,6\n";
    private static final String UPDATE = "update `sha256`";
    private static final String UNSIZED = "HTTP/1.0 200 OK\r\n\r\n";

    /** In an answer, this stands for a pause of a twentieth of a second. */
    private static final String PAUSE = "\u23f8";

    @TempDir
    Path root;

    private ServerSocket server;
    private final List<String> paths = new CopyOnWriteArrayList<>();
    private final List<Long> times = new CopyOnWriteArrayList<>();
    private final List<String> log = new CopyOnWriteArrayList<>();
    private Patience patience = Patience.USUAL;

    @BeforeEach
    void listen() throws IOException {
        server = new ServerSocket(0, 0, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
    }

    @AfterEach
    void stop() throws IOException {
        server.close();
    }

    /** Gives these answers in turn, and then the last one again. */
    private void serve(String... answers) {
        new Thread(() -> {
                    while (!server.isClosed()) {
                        try (Socket client = server.accept()) {
                            answer(client, answers[Math.min(paths.size(), answers.length - 1)]);
                        } catch (IOException | InterruptedException hungUp) {
                            // As a client does that has had enough.
                        }
                    }
                })
                .start();
    }

    private void answer(Socket client, String answer) throws IOException, InterruptedException {
        List<String> request = new BufferedReader(new InputStreamReader(client.getInputStream(), ISO_8859_1))
                .lines()
                .takeWhile(line -> !line.isEmpty())
                .toList();
        paths.add(request.get(0).split(" ")[1]);
        times.add(System.nanoTime());
        String[] pieces = answer.split(PAUSE);
        for (int index = 0; index < pieces.length; index++) {
            Thread.sleep(index == 0 ? 0 : 50);
            client.getOutputStream().write(pieces[index].getBytes(ISO_8859_1));
        }
    }

    private static String http(int status, String body, String... headers) {
        return "HTTP/1.1 " + status + " X\r\nConnection: close\r\n"
                + String.join("\r\n", headers) + (headers.length == 0 ? "" : "\r\n")
                + "Content-Length: " + body.replace(PAUSE, "").length() + "\r\n\r\n" + body;
    }

    private static String packed(String encoding, String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out =
                encoding.equals("deflate") ? new DeflaterOutputStream(bytes) : new GZIPOutputStream(bytes)) {
            out.write(text.getBytes(ISO_8859_1));
        }
        return bytes.toString(ISO_8859_1);
    }

    private static String sha256(String text) {
        return Sha256.of(text.getBytes(ISO_8859_1));
    }

    private Path download(String wanted) throws IOException {
        Locations.Watcher watcher = new Locations.Watcher() {
            @Override
            public void info(String text) {
                log.add(text);
            }
        };
        String url = "http://127.0.0.1:" + server.getLocalPort() + "/gauges/q?token=secret";
        Locations locations = new Locations(root, root, null, false, List.of(), Map.of(), watcher);
        return new Download(locations, url, sha256(wanted), patience).file();
    }

    private void assertArrives(String wanted) throws IOException {
        assertThat(download(wanted)).hasBinaryContent(wanted.getBytes(ISO_8859_1));
        assertThat(log).isNotEmpty().noneMatch(line -> line.contains("secret"));
    }

    private AbstractThrowableAssert<?, ? extends Throwable> assertRefused(String... words) {
        AbstractThrowableAssert<?, ? extends Throwable> refusal = assertThatThrownBy(() -> download(TABLE))
                .isInstanceOf(HydroException.class)
                .hasMessageContainingAll(words)
                .hasMessageNotContainingAny("secret", "proxy");
        assertThat(root).isEmptyDirectory();
        return refusal;
    }

    private void allow(Duration grace, long bytesPerSecond, Duration total) {
        patience = new Patience(
                patience.silence(), grace, bytesPerSecond, patience.retryAfter(), total, Duration.ofMillis(100));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "Sun, 06 Nov 1994 08:49:38 GMT"})
    void waitsAsLongAsTheServerAsks(String retryAfter) throws IOException {
        serve(http(429, "", "Date: Sun, 06 Nov 1994 08:49:37 GMT", "Retry-After: " + retryAfter), http(200, TABLE));
        assertArrives(TABLE);
        assertThat(Duration.ofNanos(times.get(1) - times.get(0))).isGreaterThanOrEqualTo(Duration.ofSeconds(1));
        assertThat(log).anyMatch(line -> line.endsWith("HTTP 429; trying again in 1 s, as it asks"));
    }

    @Test
    void leavesALongPauseToTheUser() {
        serve(http(503, "", "Retry-After: 3600"));
        assertRefused("HTTP 503", "a pause of 60 min");
        assertThat(paths).hasSize(1);
    }

    @Test
    void blamesABusyServerAndNoProxy() {
        serve(http(429, "", "Retry-After: soon"));
        assertRefused("3 times", "HTTP 429", "later");
    }

    @ParameterizedTest
    @ValueSource(strings = {UNSIZED, "HTTP/1.0 200 OK\r\nServer: "})
    void endsATrickleOfBodyOrHeaders(String start) {
        allow(Duration.ofMillis(300), 1000, Duration.ofHours(1));
        serve(start + ("x" + PAUSE).repeat(2000));
        assertRefused("too slow");
        assertThat(paths).hasSize(1);
    }

    @Test
    void endsASteadyDownloadAtTheDeadline() {
        allow(Duration.ofHours(1), 1, Duration.ofMillis(300));
        serve(UNSIZED + ("x" + PAUSE).repeat(2000));
        assertRefused("too slow");
    }

    @Test
    void letsASteadyDownloadGoOnAndSaysHowFarItIs() throws IOException {
        allow(Duration.ofSeconds(1), 10, Duration.ofHours(1));
        serve(http(200, String.join(PAUSE, TABLE.split(""))));
        assertArrives(TABLE);
        assertThat(log).anyMatch(line -> line.matches("q: \\d+ bytes of 33 bytes after \\d+ s"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "HTTP/1.1 200 OK\r\nContent-Length: 33\r\n\r\ndate,q\n",
                "HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n7\r\ndate,q\n\r\n",
                UNSIZED + "date,q\n"
            })
    void neverTakesACutOffBodyForANewFile(String answer) {
        serve(answer);
        assertRefused("cut off").hasMessageNotContaining(UPDATE);
    }

    @Test
    void triesAgainAfterABodyOfNoLengthWasCutOff() throws IOException {
        serve(UNSIZED + TABLE.substring(0, 9), UNSIZED + TABLE);
        assertArrives(TABLE);
    }

    @Test
    void trustsAChunkedAnswerThatEndsProperlyAndRepeats() {
        serve("HTTP/1.1 200 OK\r\nConnection: close\r\nTransfer-Encoding: chunked\r\n\r\n3\r\nnew\r\n0\r\n\r\n");
        assertRefused(sha256("new"), UPDATE);
    }

    @Test
    void tellsOfAFileThatDiffersEachTime() {
        serve(UNSIZED + "# made at 10:00\n" + TABLE, UNSIZED + "# made at 10:01\n" + TABLE);
        assertRefused("differ from each other", "`file`").hasMessageNotContaining(UPDATE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"text/html", "text/csv"})
    void recognisesALoginPage(String type) {
        serve(
                http(302, "", "Location: /login?next=secret"),
                http(200, "\n<!DOCTYPE html><title> Sign in </title>", "Content-Type: " + type));
        assertRefused("a web page titled \"Sign in\" from http://", "/login,").hasMessageNotContaining(UPDATE);
    }

    @Test
    void recognisesAnEmptyAnswer() {
        serve(http(200, ""));
        assertRefused("empty").hasMessageNotContaining(UPDATE);
    }

    @ParameterizedTest
    @ValueSource(strings = {TABLE + "2020-01-03,7\n", "<?xml version=\"1.0\"?><TimeSeries><header/></TimeSeries>"})
    void advisesTheChecksumOfAFileThatHasChanged(String changed) throws IOException {
        serve(http(200, packed("gzip", changed), "Content-Encoding: gzip"));
        assertRefused(sha256(changed), UPDATE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gzip", "X-Gzip", "deflate"})
    void undoesAnEncodingThatWasNotAskedFor(String encoding) throws IOException {
        serve(http(200, packed(encoding, TABLE), "Content-Encoding: " + encoding));
        assertArrives(TABLE);
    }

    @Test
    void keepsAGzippedFileThatTheServerCallsEncoded() throws IOException {
        serve(http(200, packed("gzip", TABLE), "Content-Encoding: gzip"));
        assertArrives(packed("gzip", TABLE));
    }

    @Test
    void refusesAnEncodingThatIsCutOffOrUnknown() throws IOException {
        serve(
                http(200, packed("gzip", TABLE).substring(0, 20), "Content-Encoding: gzip"),
                http(200, "?", "Content-Encoding: br"));
        assertRefused("\"br\"").hasMessageNotContaining(UPDATE);
        assertThat(log).anyMatch(line -> line.contains("cut off"));
    }

    @Test
    void keepsThePathOnARedirectToAQuery() throws IOException {
        serve(http(302, "", "Location: ?f=csv"), http(200, TABLE));
        assertArrives(TABLE);
        assertThat(paths).containsExactly("/gauges/q?token=secret", "/gauges/q?f=csv");
    }

    /** The first rows are examples of RFC 3986, section 5.4. Nothing is contacted. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            http://a/b/c/d;p?q | g             | http://a/b/c/g
            http://a/b/c/d;p?q | /g            | http://a/g
            http://a/b/c/d;p?q | //g           | http://g
            http://a/b/c/d;p?q | ?y            | http://a/b/c/d;p?y
            http://a/b/c/d;p?q | g?y           | http://a/b/c/g?y
            http://a/b/c/d;p?q | ''            | http://a/b/c/d;p?q
            http://a/b/c/d;p?q | ../g          | http://a/b/g
            http://a/b/c/d;p?q | ../../../../g | http://a/g
            http://a/b/c/d;p?q | /../g         | http://a/g
            http://a?q         | g             | http://a/g
            http://a/b         | c d%2F5%.csv  | http://a/c%20d%2F5%25.csv
            http://a/b         | KÃ¶ln         | http://a/K%C3%B6ln
            """)
    void resolvesARedirectAsBrowsersDo(URI from, String location, URI expected) throws URISyntaxException {
        assertThat(Redirect.resolve(from, location)).isEqualTo(expected);
    }
}
