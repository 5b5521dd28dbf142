package org.hydrobuild.sources.format;

import java.util.List;
import java.util.regex.Pattern;
import org.hydrobuild.dsl.Source;
import org.hydrobuild.sources.fetch.SourceFile;
import org.hydrobuild.sources.table.Column;
import org.hydrobuild.sources.table.FileSeries;
import org.hydrobuild.sources.table.PlainTable;
import org.hydrobuild.sources.table.Table;
import org.hydrobuild.sources.text.Statement;
import org.hydrobuild.sources.time.Readings;

/** A table of a Campbell Scientific logger: rows of names, units and processing, and times at which it was stored. */
final class Toa5 {
    /** The kinds of processing that sum up the time since the record before. */
    private static final Pattern SUMMARY =
            Pattern.compile("(?i)(?:.*_)?(Tot|Avg|Max|Min|Std|WVc|Med|ETsz)(?:\\(.*\\))?");

    /** What the logger writes for a value that it could not take or store. */
    private static final List<String> MARKERS = List.of("INF", "-INF", "+INF", "7999", "-7999", "-6999");

    private Toa5() {}

    static boolean recognises(PlainTable table) {
        Column first = table.columns().get(0);
        return "TS".equals(first.unit())
                || (first.names().contains("TS") && first.names().size() > 1);
    }

    static List<FileSeries> read(PlainTable plain) {
        plain.file.detect("TOA5");
        Table table = plain.table(List.of());
        table.markers = MARKERS;
        List<FileSeries> allSeries = plain.allSeries(table);
        for (FileSeries series : allSeries) {
            series.stamping = FileSeries.Stamping.TOTALS_END;
            series.names.stream()
                    .filter(SUMMARY.asMatchPredicate())
                    .findFirst()
                    .ifPresent(name -> series.stateStamp(new Statement(Source.Stamp.END.toString(), name, 0)));
            series.reader = series.reader.andThen(readings -> withMidnights(readings, series));
        }
        return allSeries;
    }

    /** A logger writes no date without its time. A workbook only hides midnight, but in text someone has been at work. */
    private static Readings withMidnights(Readings readings, FileSeries series) {
        SourceFile file = readings.file;
        readings.stamps.datesOnly &= file.sheet == null;
        if (readings.stamps.datesOnly
                && series.stamp() != null
                && file.settings().stamp() == null) {
            file.warn("the logger's times have lost their hours, so each date is taken for its day. If they are the"
                    + " midnights at which it stored the day before, set " + file.key("stamp") + " to end");
        }
        return readings;
    }
}
