package org.hydrobuild.dsl;

import java.time.LocalDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a record is, and whatever its content leaves in doubt. */
public record Source(
        @Key("A file, from the project's root.") @Nullable String file,

        @Key("An address to download; needs sha256.") @Nullable
        String url,

        @Key("The SHA-256 of the file, in hexadecimal.") @Nullable
        String sha256,

        @Key("A Maven artifact that holds the file, as group:artifact:version; needs path.") @Nullable
        String artifact,

        @Key("The file's path inside the artifact.") @Nullable
        String path,

        @Key(value = "Column names, for a file with no header row.", orElse = "[]")
        List<String> header,

        @Key("The time of the first row, for a file with no time column.") @Nullable
        LocalDateTime start) {
    public Source {
        header = List.copyOf(header);
    }
}
