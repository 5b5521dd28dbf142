package org.hydrobuild.sources.fetch;

import java.io.IOException;
import java.net.Authenticator;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.URI;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Connects through the proxy that Maven would use. */
record Proxies(List<Locations.Proxy> all) {
    Optional<Locations.Proxy> serving(URI address) {
        return Stream.of(address.getScheme(), "http")
                .flatMap(protocol ->
                        all.stream().filter(proxy -> proxy.protocol().equalsIgnoreCase(protocol)))
                .filter(proxy -> !bypasses(proxy, address.getHost()))
                .findFirst();
    }

    HttpURLConnection open(URI address) throws IOException {
        Locations.Proxy proxy = serving(address).orElse(null);
        if (proxy == null) {
            return (HttpURLConnection) address.toURL().openConnection();
        }
        HttpURLConnection connection = (HttpURLConnection) address.toURL()
                .openConnection(
                        new Proxy(Proxy.Type.HTTP, InetSocketAddress.createUnresolved(proxy.host(), proxy.port())));
        if (proxy.username() != null) {
            logIn(connection, proxy.username(), Objects.requireNonNullElse(proxy.password(), ""));
        }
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
}
