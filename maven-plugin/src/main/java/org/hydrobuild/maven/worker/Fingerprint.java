package org.hydrobuild.maven.worker;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;

/** Tells cheaply whether a file or a folder has changed. */
final class Fingerprint {
    private static final String UNKNOWN = "?";

    private Fingerprint() {}

    /** The file's status, a bar, then a checksum of its content. */
    static String ofFile(Path file) throws IOException {
        return Files.isRegularFile(file) ? status(file) + "|" + checksum(file) : "absent";
    }

    /** Reads the content only if the status has changed, or if the file system cannot vouch for it. */
    static boolean matches(Path file, String recorded) throws IOException {
        if (!Files.isRegularFile(file)) {
            return recorded.equals("absent");
        }
        String status = status(file);
        return (!status.equals(UNKNOWN) && recorded.startsWith(status + "|"))
                || recorded.endsWith("|" + checksum(file));
    }

    /** The files in a folder down to a depth, in order, without those under {@code ignored}. */
    static List<Path> list(Path folder, int depth, Path ignored) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.walk(folder, depth, FileVisitOption.FOLLOW_LINKS)) {
            return files.filter(file -> !file.startsWith(ignored) && Files.isRegularFile(file))
                    .sorted()
                    .toList();
        }
    }

    /** A digest that stands for a text which may be long or secret. */
    static String ofText(String text) {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Includes the inode's change time, which unlike the modification time no copy or {@code touch} can set back. */
    private static String status(Path file) throws IOException {
        if (!file.getFileSystem().supportedFileAttributeViews().contains("unix")) {
            return UNKNOWN;
        }
        Map<String, Object> status = Files.readAttributes(file, "unix:size,ino,ctime,lastModifiedTime");
        // A file changed just now could change again within the same tick of a coarse clock.
        boolean settled = status.get("ctime") instanceof FileTime changed
                && changed.toMillis() < System.currentTimeMillis() - 2_000;
        return settled ? new TreeMap<>(status).values().toString() : UNKNOWN;
    }

    private static String checksum(Path file) throws IOException {
        try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32C())) {
            long size = in.transferTo(OutputStream.nullOutputStream());
            return size + "-" + Long.toHexString(in.getChecksum().getValue());
        }
    }
}
