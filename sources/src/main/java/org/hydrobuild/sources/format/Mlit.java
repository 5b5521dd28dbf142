package org.hydrobuild.sources.format;

import java.time.YearMonth;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.hydrobuild.sources.fetch.SourceFile;
import org.hydrobuild.sources.table.FileSeries;
import org.hydrobuild.sources.table.RawTable;
import org.hydrobuild.sources.table.Splitter;
import org.hydrobuild.sources.table.Table;

/**
 * An export of Japan's Water Information System (MLIT): a row for each day with 24 hours across, a row for each month
 * with its days across, or a plain list. Each value is followed by its flag.
 */
final class Mlit {
    private static final String STATION = "観測所記号";

    private static final Pattern STATION_LINE = Pattern.compile("[\" ]*" + STATION + "[\" ]*([,;\\t]).*");

    private Mlit() {}

    static boolean recognises(SourceFile file) {
        return file.head().stream().limit(12).anyMatch(STATION_LINE.asMatchPredicate());
    }

    static List<FileSeries> read(SourceFile file) {
        RawTable written = Splitter.split(
                file,
                file.headLine(STATION_LINE).map(line -> line.group(1).charAt(0)).orElse(','));
        RawTable raw = new RawTable(file);
        String title = "";
        String station = "";
        String year = "";
        boolean hoursAcross = false;
        for (int row : written.contentRows()) {
            String first = written.text(row, 0);
            int line = written.line(row);
            if (first.equals(STATION)) {
                if (!station.isEmpty() && !station.equals(written.text(row, 1))) {
                    throw file.error(line, "a second station starts here", "Keep each station in a file of its own");
                }
                station = written.text(row, 1);
            } else if (first.isEmpty()) {
                hoursAcross = written.text(row, 1).equals("1時");
            } else if (first.matches("\\d{4}年")) {
                year = first.substring(0, 4);
            } else if (first.matches("(0?[1-9]|1[0-2])月") && !year.isEmpty()) {
                YearMonth month = YearMonth.of(Integer.parseInt(year), Integer.parseInt(first.replace("月", "")));
                // What follows the month's last day is padding, or the month's mean.
                across(written, row, raw, month.lengthOfMonth(), month::atDay);
            } else if (first.matches("\\d.*") && hoursAcross) {
                written.checkWidths(new int[] {row}, 48, 51);
                across(written, row, raw, 24, hour -> first + " " + hour + ":00");
            } else if (first.matches("\\d.*")) {
                raw.addReading(line, first + " " + written.text(row, 1), written.text(row, 2), written.text(row, 3));
            } else if (title.isEmpty() && first.matches(".*(雨量|水位|流量).*")) {
                title = first;
            }
        }
        if (title.isEmpty() || station.isEmpty()) {
            throw file.notOfFormat("no title that names rain, stage or flow, with the station's code below it");
        }
        boolean rain = title.contains("雨量");
        boolean stage = title.contains("水位");
        List<String> names = rain
                ? List.of("雨量", "precipitation", "rain", "value")
                : stage ? List.of("水位", "stage", "value") : List.of("流量", "discharge", "flow", "value");
        FileSeries series = Table.single(raw, names, List.of());
        series.unit = rain ? "mm" : stage ? "m" : "m3/s";
        series.label("station", station);
        series.stamping = FileSeries.Stamping.TOTALS_END;
        // Missing, station closed, not registered.
        series.voidFlags = Set.of("$", "#", "-");
        file.statedZone = "UTC+9";
        return List.of(series);
    }

    private static void across(RawTable written, int row, RawTable raw, int count, IntFunction<?> time) {
        for (int n = 1; n <= count; n++) {
            raw.addReading(
                    written.line(row),
                    String.valueOf(time.apply(n)),
                    written.text(row, 2 * n - 1),
                    written.text(row, 2 * n));
        }
    }
}
