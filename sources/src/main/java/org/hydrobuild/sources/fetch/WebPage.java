package org.hydrobuild.sources.fetch;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hydrobuild.sources.text.Quote;

/** Recognises the page that a login, a portal or an error sends in place of a file. */
final class WebPage {
    private static final int HEAD = 1 << 14;
    private static final Pattern MARKUP = Pattern.compile("(?i)<(!doctype\\s+html|html|head|body|form|script)[\\s>]");
    private static final Pattern TITLE = Pattern.compile("(?i)<title>([^<]+)<");

    private WebPage() {}

    /** What to call the file, if it is such a page. Its type alone does not tell: many servers call any text HTML. */
    static Optional<String> describe(Path file, String contentType) throws IOException {
        String head;
        try (InputStream in = Files.newInputStream(file)) {
            head = new String(in.readNBytes(HEAD), StandardCharsets.UTF_8);
        }
        boolean tagged = head.replace("\uFEFF", "").stripLeading().startsWith("<");
        if (!tagged || !(contentType.contains("html") || MARKUP.matcher(head).find())) {
            return Optional.empty();
        }
        Matcher title = TITLE.matcher(head);
        return Optional.of("a web page"
                + (title.find() ? " titled " + Quote.of(title.group(1).strip()) : ""));
    }
}
