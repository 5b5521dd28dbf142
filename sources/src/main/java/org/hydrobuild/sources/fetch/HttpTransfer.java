package org.hydrobuild.sources.fetch;

import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.zip.ZipException;
import org.hydrobuild.checksum.Sha256;

/**
 * Fetches one address into a file, through redirects and setbacks. An {@link IOException} is a fault of this machine's
 * disk, and never of the network.
 */
final class HttpTransfer {
    private static final int ATTEMPTS = 3;
    private static final int REDIRECTS = 10;

    private final String url;
    private final String sha256;
    private final Patience patience;
    private final Proxies proxies;
    private final Locations.Watcher watcher;
    private final TransferClock clock;

    /** What the server said of a body, and where the redirects ended. */
    record Answer(URI address, String contentType, boolean lengthStated, boolean chunked) {}

    /** The end of a download. Its message gives cause and cure. */
    static final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1;

        Failure(String message) {
            super(message);
        }
    }

    /** The end of an attempt, after which another may succeed. */
    private static final class Setback extends Exception {
        private static final long serialVersionUID = 1;
        private final String cure;
        private final Duration retryAfter;

        Setback(String cause, String cure, Duration retryAfter) {
            super(cause);
            this.cure = cure;
            this.retryAfter = retryAfter;
        }

        static Setback cutOff(String how) {
            return new Setback("the answer was cut off " + how, "build again later", Duration.ZERO);
        }
    }

    /** @param sha256 of the file that is wanted */
    HttpTransfer(String url, Locations locations, Patience patience, String sha256) {
        this.url = url;
        this.sha256 = sha256;
        this.patience = patience;
        proxies = new Proxies(locations.proxies());
        watcher = locations.watcher();
        clock = new TransferClock(shown(url).replaceFirst(".*/(?=.)", ""), patience, watcher);
    }

    /** An address without credentials or query, which may hold a token. */
    static String shown(String url) {
        return url.replaceFirst("//[^/]*@", "//").replaceFirst("[?#].*", "");
    }

    Answer fetch(Path file) throws IOException {
        watcher.info("Downloading " + shown(url));
        for (int attempt = 1; ; attempt++) {
            try {
                clock.beginAttempt();
                return follow(file);
            } catch (Setback setback) {
                if (attempt == ATTEMPTS) {
                    throw new Failure(
                            "download failed " + ATTEMPTS + " times: " + setback.getMessage() + "; " + setback.cure);
                }
                pause(setback, Duration.ofMillis(250L * attempt * attempt));
            } finally {
                watcher.progress("");
            }
        }
    }

    private void pause(Setback setback, Duration least) {
        Duration asked = setback.retryAfter;
        if (asked.compareTo(least) > 0 && !clock.allowsPause(asked)) {
            throw new Failure(setback.getMessage() + ", and asks for a pause of " + TransferClock.words(asked)
                    + "; build again after that");
        }
        watcher.info(shown(url) + ": " + setback.getMessage() + "; trying again"
                + (asked.isZero() ? "" : " in " + TransferClock.words(asked) + ", as it asks"));
        try {
            Thread.sleep(Math.max(asked.toMillis(), least.toMillis()));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Failure("the download was interrupted; build again");
        }
    }

    private Answer follow(Path file) throws IOException, Setback {
        URI address = first();
        for (int hop = 0; hop <= REDIRECTS; hop++) {
            HttpURLConnection connection = open(address);
            try {
                int status = status(connection, address);
                String location = connection.getHeaderField("Location");
                if (status == 200) {
                    save(connection, file);
                    decode(file, header(connection, "Content-Encoding"));
                    return new Answer(
                            address,
                            header(connection, "Content-Type"),
                            connection.getContentLengthLong() >= 0,
                            header(connection, "Transfer-Encoding").contains("chunked"));
                } else if (status / 100 == 3 && location != null) {
                    address = Redirect.resolve(address, location);
                } else if (status >= 500 || status == 408 || status == 429) {
                    throw new Setback(
                            "the server answered HTTP " + status, "build again later", retryAfter(connection));
                } else {
                    throw new Failure("the server answered HTTP " + status + "; " + cure(status));
                }
            } catch (URISyntaxException e) {
                throw new Failure("the server redirects to no valid address; check `url`");
            } finally {
                connection.disconnect();
            }
        }
        throw new Failure("redirected more than " + REDIRECTS + " times; check `url`");
    }

    private URI first() {
        try {
            return new URI(url);
        } catch (URISyntaxException e) {
            throw new Failure("not a valid address; correct `url`");
        }
    }

    private HttpURLConnection open(URI address) throws IOException {
        if (!String.valueOf(address.getScheme()).matches("(?i)https?")
                || address.getHost() == null
                || address.getPort() > 0xffff) {
            throw new Failure("leads to no http or https address; correct `url`");
        }
        HttpURLConnection connection = proxies.open(address);
        connection.setInstanceFollowRedirects(false);
        connection.setConnectTimeout((int) patience.silence().toMillis());
        connection.setReadTimeout((int) patience.silence().toMillis());
        connection.setRequestProperty("Accept", "*/*");
        connection.setRequestProperty("Accept-Encoding", "identity");
        return connection;
    }

    private int status(HttpURLConnection connection, URI address) throws Setback {
        // Headers that trickle in would never trip the read timeout.
        CompletableFuture<Void> watchdog = CompletableFuture.runAsync(
                connection::disconnect,
                CompletableFuture.delayedExecutor(clock.left(0).toMillis() + 1, TimeUnit.MILLISECONDS));
        try {
            int status = connection.getResponseCode();
            clock.check(0, -1);
            return status;
        } catch (IOException e) {
            clock.check(0, -1);
            throw new Setback(
                    "no answer came (" + describe(e) + ")",
                    proxies.serving(address)
                            .map(proxy -> "check the network, and the proxy " + proxy + " in Maven's settings")
                            .orElse("check `url` and the network; if that has a proxy, name it in Maven's settings"),
                    Duration.ZERO);
        } finally {
            watchdog.cancel(false);
        }
    }

    private static String cure(int status) {
        return switch (status) {
            case 401, 403 -> "give a `url` that needs no login, or renew its token";
            case 407 -> "check the proxy's user and password in Maven's settings";
            default -> "check `url`";
        };
    }

    /** The header gives seconds or a date. A date is measured on the server's own clock, since ours may differ. */
    private static Duration retryAfter(HttpURLConnection connection) {
        String value = header(connection, "Retry-After");
        if (value.matches("\\d+")) {
            return Duration.ofSeconds((long) Math.min(Double.parseDouble(value), Integer.MAX_VALUE));
        }
        long now = connection.getHeaderFieldDate("Date", System.currentTimeMillis());
        return Duration.ofMillis(Math.max(0, connection.getHeaderFieldDate("Retry-After", now) - now));
    }

    private void save(HttpURLConnection connection, Path file) throws IOException, Setback {
        long promised = connection.getContentLengthLong();
        Limits.checkSize(shown(url), promised);
        byte[] buffer = new byte[1 << 16];
        long size = 0;
        try (OutputStream out = Files.newOutputStream(file)) {
            for (int read = read(connection, buffer, size); read >= 0; read = read(connection, buffer, size)) {
                size += read;
                Limits.checkSize(shown(url), size);
                clock.check(size, promised);
                out.write(buffer, 0, read);
            }
        }
        if (size < promised) {
            throw Setback.cutOff("after " + size + " of " + promised + " bytes");
        }
    }

    private static int read(HttpURLConnection connection, byte[] buffer, long before) throws Setback {
        try {
            return connection.getInputStream().read(buffer);
        } catch (IOException e) {
            throw Setback.cutOff("after " + before + " bytes (" + describe(e) + ")");
        }
    }

    /** Servers also call it an encoding when the file itself is gzipped. Then the bytes as sent are the file. */
    private void decode(Path file, String encoding) throws IOException, Setback {
        if (encoding.isEmpty() || Sha256.of(file).equals(sha256)) {
            return;
        }
        try {
            ContentEncoding.decode(file, encoding, shown(url));
        } catch (EOFException | ZipException e) {
            throw Setback.cutOff("or damaged (" + describe(e) + ")");
        }
    }

    private static String header(HttpURLConnection connection, String name) {
        return Objects.requireNonNullElse(connection.getHeaderField(name), "")
                .strip()
                .toLowerCase(Locale.ROOT);
    }

    /** The JDK may quote the address in full. */
    private static String describe(IOException failure) {
        return failure.getClass().getSimpleName() + ": "
                + String.valueOf(failure.getMessage()).replaceAll("\\?\\S+", "");
    }
}
