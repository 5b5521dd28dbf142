package org.hydrobuild.pipeline.project;

import java.nio.file.Path;
import java.util.regex.Pattern;
import org.hydrobuild.dsl.HydroException;

/** A model's jar as a user names it: by its path, or by its coordinates, which need no version under Maven. */
public record ModelReference(String text) {
    /** One letter before the colon is a drive. */
    private static final Pattern COORDINATES = Pattern.compile("[\\w.-]{2,}:[\\w.-]+(:[^/\\\\]+)?");

    public Path jar(Path directory, BuildContext context) {
        if (!COORDINATES.matcher(text).matches()) {
            return directory.resolve(text);
        }
        if (text.matches("([^:]+:){2,}[^:\\[(]+") && !text.matches(".*:(RELEASE|LATEST)")) {
            return context.artifact(text);
        }
        BuildContext.Release release = context.release(text)
                .orElseThrow(() -> new HydroException(text + " has no release; name a version, or deploy one"));
        context.info("Using " + release.coordinates());
        return release.jar();
    }
}
