package org.hydrobuild.sources.format;

import java.util.List;
import org.hydrobuild.sources.fetch.SourceFile;
import org.hydrobuild.sources.table.FileSeries;
import org.hydrobuild.sources.table.PlainTable;

/** A single-pixel export of Daymet. Its years have 365 days: a leap year keeps 29 February and lacks 31 December. */
final class Daymet {
    private Daymet() {}

    static boolean recognises(SourceFile file) {
        return file.head().stream().limit(20).anyMatch(line -> line.contains("Daymet"))
                && file.head().stream().limit(20).anyMatch(line -> line.matches("\"?year\\W+yday.*"));
    }

    static List<FileSeries> read(SourceFile file) {
        file.detect("31 December of a leap year is not in the file, and stays a gap unless filled");
        return PlainTable.of(file).allSeries();
    }
}
