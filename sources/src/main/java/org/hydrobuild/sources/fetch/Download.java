package org.hydrobuild.sources.fetch;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Authenticator;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hydrobuild.atomic.AtomicFiles;
import org.hydrobuild.checksum.Sha256;
import org.hydrobuild.dsl.HydroException;
import org.jspecify.annotations.Nullable;

/** Finds the file with a given checksum: in the cache, then in the mirror, then at its URL. */
final class Download {
    private static final int ATTEMPTS = 3;
    private static final int REDIRECTS = 10;
    private static final int TIMEOUT_MILLIS = 30_000;

    private final Locations locations;
    private final String url;
    private final String sha256;

    /** The address without credentials or query, which may hold a token. */
    private final String shown;

    Download(Locations locations, String url, String sha256) {
        this.locations = locations;
        this.url = url;
        this.sha256 = sha256.toLowerCase(Locale.ROOT);
        shown = url.replaceFirst("//[^/]*@", "//").replaceFirst("[?#].*", "");
        if (!this.sha256.matches("[0-9a-f]{64}")) {
            throw new HydroException(shown + ": `sha256` must be 64 hexadecimal digits");
        }
    }

    String fileName() {
        return shown.substring(shown.lastIndexOf('/') + 1);
    }

    Path file() throws IOException {
        Path cached = locations.cache().resolve(sha256);
        if (matches(cached)) {
            return cached;
        }
        Path mirror = locations.mirror();
        Path mirrored = mirror == null ? null : search(mirror);
        if (mirrored != null) {
            return mirrored;
        }
        if (locations.offline() && !url.matches("(?i)file:.*")) {
            throw failure("the build is offline and the file is not in the cache; build once without -o", null);
        }
        AtomicFiles.writeUnlocked(cached, part -> {
            fetchWithRetries(part);
            String found = Sha256.of(part);
            if (!found.equals(sha256)) {
                throw new HydroException(shown + ": the download has SHA-256 " + found + ", not " + sha256
                        + ". It was not kept. If the file has changed on purpose, update `sha256`.");
            }
        });
        return cached;
    }

    private boolean matches(Path file) throws IOException {
        return Files.isRegularFile(file)
                && Files.isReadable(file)
                && Files.size(file) <= Limits.FILE_BYTES
                && Sha256.of(file).equals(sha256);
    }

    private @Nullable Path search(Path mirror) throws IOException {
        if (!Files.isDirectory(mirror)) {
            throw new HydroException(mirror + ": hydro.dataMirror is not a folder; correct it or leave it out");
        }
        List<Path> files = new ArrayList<>();
        Files.walkFileTree(mirror, Set.of(FileVisitOption.FOLLOW_LINKS), Limits.NESTING, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                files.add(file);
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException unreadable) {
                return FileVisitResult.CONTINUE;
            }
        });
        // A likely name first, so that a large mirror is seldom read through.
        List<String> likely = List.of(sha256, fileName());
        files.sort(Comparator.comparing((Path file) -> !likely.contains(String.valueOf(file.getFileName()))));
        for (Path file : files) {
            if (matches(file)) {
                return file;
            }
        }
        return null;
    }

    private void fetchWithRetries(Path part) {
        for (int attempt = 1; ; attempt++) {
            try {
                fetch(part);
                return;
            } catch (URISyntaxException | IllegalArgumentException e) {
                throw failure("not a valid address; correct `url`", e);
            } catch (IOException e) {
                if (attempt == ATTEMPTS) {
                    throw failure(
                            "download failed " + ATTEMPTS + " times ("
                                    + e.getClass().getSimpleName() + ": " + e.getMessage()
                                    + "); check the network and Maven's proxy settings",
                            e);
                }
            }
            try {
                Thread.sleep(250L * attempt * attempt);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw failure("the download was interrupted; build again", e);
            }
        }
    }

    private void fetch(Path part) throws IOException, URISyntaxException {
        URI address = new URI(url);
        if ("file".equalsIgnoreCase(address.getScheme())) {
            Limits.checkSize(shown, Files.size(Path.of(address)));
            Files.copy(Path.of(address), part, StandardCopyOption.REPLACE_EXISTING);
            return;
        }
        for (int hop = 0; hop <= REDIRECTS; hop++) {
            HttpURLConnection connection = open(address);
            try {
                int status = connection.getResponseCode();
                String next = connection.getHeaderField("Location");
                if (status / 100 == 3 && next != null) {
                    address = address.resolve(next);
                } else if (status == 200) {
                    save(connection, part);
                    return;
                } else if (status >= 500 || status == 408 || status == 429) {
                    throw new IOException("HTTP " + status);
                } else {
                    throw failure(
                            "the server answered HTTP " + status + "; check "
                                    + (status == 407 ? "the proxy's user and password in Maven's settings" : "`url`"),
                            null);
                }
            } finally {
                connection.disconnect();
            }
        }
        throw failure("redirected more than " + REDIRECTS + " times; check `url`", null);
    }

    private void save(HttpURLConnection connection, Path part) throws IOException {
        long promised = connection.getContentLengthLong();
        Limits.checkSize(shown, promised);
        try (InputStream in = connection.getInputStream();
                OutputStream out = Files.newOutputStream(part)) {
            long size = Limits.copy(shown, in, out, 0);
            if (size < promised) {
                throw new IOException("the connection closed after " + size + " of " + promised + " bytes");
            }
        }
    }

    private HttpURLConnection open(URI address) throws IOException {
        String scheme = String.valueOf(address.getScheme()).toLowerCase(Locale.ROOT);
        if (!scheme.matches("https?") || address.getHost() == null) {
            throw failure("leads to no http or https address; correct `url`", null);
        }
        Locations.Proxy proxy = Stream.of(scheme, "http")
                .flatMap(protocol ->
                        locations.proxies().stream().filter(p -> p.protocol().equalsIgnoreCase(protocol)))
                .filter(p -> !bypasses(p, address.getHost()))
                .findFirst()
                .orElse(null);
        HttpURLConnection connection = (HttpURLConnection)
                (proxy == null
                        ? address.toURL().openConnection()
                        : address.toURL()
                                .openConnection(new Proxy(
                                        Proxy.Type.HTTP,
                                        InetSocketAddress.createUnresolved(proxy.host(), proxy.port()))));
        if (proxy != null && proxy.username() != null) {
            logIn(connection, proxy.username(), Objects.requireNonNullElse(proxy.password(), ""));
        }
        connection.setInstanceFollowRedirects(false);
        connection.setConnectTimeout(TIMEOUT_MILLIS);
        connection.setReadTimeout(TIMEOUT_MILLIS);
        connection.setRequestProperty("Accept", "*/*");
        return connection;
    }

    private static void logIn(HttpURLConnection connection, String user, String password) {
        // The JDK will not send Basic credentials to open an https tunnel unless told to; Maven itself sends them.
        System.getProperties().putIfAbsent("jdk.http.auth.tunneling.disabledSchemes", "");
        connection.setAuthenticator(new Authenticator() {
            private boolean tried;

            @Override
            protected @Nullable PasswordAuthentication getPasswordAuthentication() {
                if (tried || getRequestorType() != RequestorType.PROXY) {
                    return null;
                }
                tried = true;
                return new PasswordAuthentication(user, password.toCharArray());
            }
        });
    }

    private static boolean bypasses(Locations.Proxy proxy, String host) {
        return Stream.of(Objects.requireNonNullElse(proxy.nonProxyHosts(), "").split("[|,]"))
                .anyMatch(pattern ->
                        host.matches("(?i)" + Pattern.quote(pattern.strip()).replace("*", "\\E.*\\Q")));
    }

    private HydroException failure(String what, @Nullable Exception cause) {
        String message = shown + ": " + what + ".\n  Or put the file in a folder and name that in -Dhydro.dataMirror"
                + (locations.mirror() == null ? "." : "; no file in " + locations.mirror() + " has its checksum.");
        return cause == null ? new HydroException(message) : new HydroException(message, cause);
    }
}
