package org.hydrobuild.sources.fetch;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns a file's bytes into text, by its byte-order mark, the declared encoding, or what the bytes allow. */
final class TextDecoder {
    private static final char UNDECODABLE = 0xfffd;
    private static final Charset JAPANESE = Charset.forName("windows-31j");
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final Pattern XML_ENCODING = Pattern.compile("^\\s*<\\?xml[^>]*encoding=[\"']([A-Za-z][\\w-]*)");
    private static final Pattern JAPANESE_WORD = Pattern.compile("[\\u3041-\\u30ff\\u4e00-\\u9fff]{2}");

    private TextDecoder() {}

    static String decode(SourceFile file) {
        String text = text(file);
        if (text.indexOf(0) >= 0) {
            throw file.error(
                    lineOf(text, text.indexOf(0)),
                    "holds binary data, not text",
                    "If it is text, set " + file.key("encoding") + "; if not, export it as CSV, xlsx or NetCDF");
        }
        return !text.isEmpty() && text.charAt(0) == 0xfeff ? text.substring(1) : text;
    }

    private static String text(SourceFile file) {
        if (file.startsWith(0xef, 0xbb, 0xbf)) {
            return strictly(file, StandardCharsets.UTF_8);
        }
        if (file.startsWith(0xff, 0xfe, 0, 0) || file.startsWith(0, 0, 0xfe, 0xff)) {
            return strictly(file, Charset.forName("UTF-32"));
        }
        if (file.startsWith(0xff, 0xfe) || file.startsWith(0xfe, 0xff)) {
            return strictly(file, StandardCharsets.UTF_16);
        }
        String declared = file.settings().encoding();
        if (declared == null) {
            return unmarked(file);
        }
        Charset charset = Charset.forName(declared);
        // What is called Shift_JIS is nearly always Microsoft's superset, with signs such as the one for square metres.
        return strictly(file, charset.name().equals("Shift_JIS") ? JAPANESE : charset);
    }

    private static String unmarked(SourceFile file) {
        byte[] bytes = file.bytes();
        int sample = Math.min(bytes.length, 4096);
        int[] zeros = new int[2];
        for (int i = 0; i < sample; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.max(zeros[0], zeros[1]) > sample / 4 && Math.min(zeros[0], zeros[1]) < sample / 16 + 1) {
            return strictly(file, zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
        }
        String text = new String(bytes, StandardCharsets.UTF_8);
        if (text.indexOf(UNDECODABLE) < 0 || Arrays.equals(text.getBytes(StandardCharsets.UTF_8), bytes)) {
            file.detect("UTF-8");
            return text;
        }
        Matcher xml = XML_ENCODING.matcher(text.substring(0, Math.min(200, text.length())));
        if (xml.find() && Charset.isSupported(xml.group(1))) {
            return strictly(file, Charset.forName(xml.group(1)));
        }
        long bad = text.chars().filter(c -> c == UNDECODABLE).count();
        if (text.chars().filter(c -> c > 127).count() > 4 * bad) {
            file.detect("UTF-8");
            file.warn(
                    lineOf(text, text.indexOf(UNDECODABLE)),
                    bad + " characters are not valid UTF-8, though the rest of the file is");
            return text;
        }
        text = new String(bytes, JAPANESE);
        // Accented Latin letters can pair up as rare kanji, but kana and the common kanji have these first bytes.
        if (text.indexOf(UNDECODABLE) < 0
                && JAPANESE_WORD
                        .matcher(text)
                        .results()
                        .anyMatch(word -> (word.group().getBytes(JAPANESE)[0] & 0xff) <= 0x98)) {
            file.detect("Shift_JIS");
            return text;
        }
        file.detect("windows-1252 assumed");
        return new String(bytes, WESTERN);
    }

    private static String strictly(SourceFile file, Charset charset) {
        String text = new String(file.bytes(), charset);
        int bad = text.indexOf(UNDECODABLE);
        if (bad >= 0 && !(charset.canEncode() && Arrays.equals(text.getBytes(charset), file.bytes()))) {
            throw file.error(
                    lineOf(text, bad),
                    "is not valid " + charset.name(),
                    "Correct " + file.key("encoding") + ", or save the file again as UTF-8");
        }
        file.detect(charset.equals(JAPANESE) ? "Shift_JIS" : charset.name());
        return text;
    }

    private static int lineOf(String text, int position) {
        return (int) text.substring(0, position + 1).lines().count();
    }
}
