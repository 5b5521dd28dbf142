package org.hydrobuild.sources.fetch;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.hydrobuild.dsl.Area;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.MissingDataException;
import org.hydrobuild.dsl.Source;
import org.jspecify.annotations.Nullable;

/** One file of a source while it is being read: its content, its settings, and what was found out about it. */
public final class SourceFile {
    private static final int HEAD = 1 << 18;

    public final String label;
    public final Set<String> warnings;

    private final String sourceName;
    private final Source settings;
    private byte[] bytes;
    private @Nullable String text;
    private @Nullable List<String> head;

    /** What was made out of its layout, for the inspection. */
    public final Set<String> detected = new LinkedHashSet<>();

    /** The zone that the file or its format gives, whatever the source declares. */
    public @Nullable String statedZone;

    public Source.Format format = Source.Format.TABLE;

    /** The sheet that is read, if it is a workbook. */
    public @Nullable String sheet;

    /** What the file says of its basin. */
    public @Nullable Area area;

    public @Nullable Double latitude;

    /** Whether it is a page of an answer that goes on. */
    public boolean continues;

    /** As in {@link Content}. */
    public final @Nullable Path path;

    public final byte @Nullable [] companion;

    public SourceFile(Content delivered, String sourceName, Source settings, Set<String> warnings) {
        label = delivered.label();
        path = delivered.path();
        companion = delivered.companion();
        byte[] content = delivered.bytes();
        this.sourceName = sourceName;
        this.settings = settings;
        this.warnings = warnings;
        bytes = content;
        if (startsWith(0x1f, 0x8b)) {
            try (InputStream measured = new GZIPInputStream(new ByteArrayInputStream(content), 1 << 16);
                    InputStream in = new GZIPInputStream(new ByteArrayInputStream(content), 1 << 16)) {
                bytes = new byte[(int) Limits.measure(label, measured, 0)];
                in.readNBytes(bytes, 0, bytes.length);
            } catch (IOException e) {
                throw damaged("gzip file", e);
            }
            detected.add("gzip");
        }
    }

    public Source settings() {
        return settings;
    }

    /** The unpacked bytes. They are let go once they have been decoded. */
    public byte[] bytes() {
        return bytes;
    }

    public boolean startsWith(int... magic) {
        return bytes.length >= magic.length
                && IntStream.range(0, magic.length).allMatch(i -> (bytes[i] & 0xff) == magic[i]);
    }

    public String text() {
        if (text == null) {
            text = TextDecoder.decode(this);
            bytes = new byte[0];
        }
        return text;
    }

    /** The first lines, by which a format is recognised. */
    public List<String> head() {
        if (head == null) {
            head = text().substring(0, Math.min(text().length(), HEAD)).lines().toList();
        }
        return head;
    }

    /** The first of those lines that matches a pattern. */
    public Optional<Matcher> headLine(Pattern pattern) {
        return head().stream().map(pattern::matcher).filter(Matcher::matches).findFirst();
    }

    /** The zone of times that state no offset: the declared one, or else the one that the file or its format gives. */
    public @Nullable String zone() {
        return settings.zone() != null ? settings.zone() : statedZone;
    }

    public void detect(String fact) {
        detected.add(fact);
    }

    /** The file and line; the file alone for line 0. */
    public String place(int line) {
        return line > 0 ? label + ":" + line : label;
    }

    /** How a cure names one of this source's keys. */
    public String key(String key) {
        return "`" + key + "` on source \"" + sourceName + "\"";
    }

    public void warn(String what) {
        warn(0, what);
    }

    public void warn(int line, String what) {
        warnings.add(place(line) + ": " + what);
    }

    public HydroException error(String cause, String cure) {
        return error(0, cause, cure);
    }

    public HydroException error(int line, String cause, String cure) {
        return new HydroException(place(line) + ": " + cause + ".\n  " + cure + ".");
    }

    /** As {@link #error}, for a file that may yet get its values. */
    public MissingDataException lack(String cause, String cure) {
        return new MissingDataException(String.valueOf(error(cause, cure).getMessage()));
    }

    public HydroException notOfFormat(String lack) {
        return error("the file has " + lack, "Check that it is complete, or correct " + key("format"));
    }

    public HydroException damaged(String what, Throwable cause) {
        String detail = String.valueOf(cause.getMessage()).replaceAll("\\s+", " ");
        return new HydroException(
                label + ": not a sound " + what + " (" + detail.substring(0, Math.min(200, detail.length()))
                        + ").\n  Export or download it again.",
                cause);
    }
}
