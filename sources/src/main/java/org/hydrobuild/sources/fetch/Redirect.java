package org.hydrobuild.sources.fetch;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.regex.Pattern;

/** Follows a {@code Location} as browsers do, by RFC 3986. {@link URI#resolve} keeps to an older standard. */
final class Redirect {
    /** What servers leave unescaped although an address may not hold it. A header has one character for each byte. */
    private static final Pattern UNESCAPED =
            Pattern.compile("[\\x00-\\x20\\x7f-\\xff\"<>\\\\^`{|}]|%(?!\\p{XDigit}{2})");

    private Redirect() {}

    static URI resolve(URI from, String location) throws URISyntaxException {
        URI reference = new URI(UNESCAPED
                .matcher(location.strip().replaceFirst("#.*", ""))
                .replaceAll(found ->
                        String.format(Locale.ROOT, "%%%02X", (int) found.group().charAt(0))));
        String site = from.getScheme() + "://" + from.getRawAuthority();
        String path = from.getRawPath().isEmpty() ? "/" : from.getRawPath();
        if (reference.getScheme() == null
                && reference.getRawAuthority() == null
                && reference.getRawPath().isEmpty()) {
            String query = reference.getRawQuery() == null ? from.getRawQuery() : reference.getRawQuery();
            return new URI(site + path + (query == null ? "" : "?" + query));
        }
        String resolved = new URI(site + path).resolve(reference).toString();
        // There is nothing above the root.
        return new URI(resolved.replaceFirst("^([^/]*//[^/]*)(/\\.\\.(?=/))+", "$1"));
    }
}
