package org.hydrobuild.model;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The release of Hydro that is running. */
public final class HydroVersion {
    private HydroVersion() {}

    public static String current() {
        try (InputStream in = Objects.requireNonNull(HydroVersion.class.getResourceAsStream("version.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
