package org.hydrobuild.sources.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hydrobuild.sources.fetch.SourceFile;
import org.hydrobuild.sources.table.FileSeries;
import org.hydrobuild.sources.table.RawTable;
import org.hydrobuild.sources.table.Splitter;
import org.hydrobuild.sources.table.Table;

/**
 * Past weather from the Japan Meteorological Agency's download service. Rows of station, element and detail stand over
 * the columns, and each value is followed by columns that qualify it, or else carries a sign for its quality.
 */
final class Jma {
    private static final Pattern TIME = Pattern.compile("[年月日時]+");
    private static final Set<String> QUALIFIERS = Set.of("品質情報", "現象なし情報", "均質番号");

    /** Precipitation, snowfall, sunshine and radiation are those of the hour before their time. */
    private static final Pattern GATHERED = Pattern.compile("降水量|降雪|日照時間|日射量");

    /** The quality codes for nearly complete, incomplete and doubtful, by the signs that stand for them. */
    private static final Map<String, String> SIGNS = Map.of(")", "5", "]", "4", "#", "2");

    private final SourceFile file;
    private final RawTable raw;
    private final int[] rows;
    private final int elements;
    private final int firstData;
    private final int timeWidth;

    private Jma(SourceFile file) {
        this.file = file;
        raw = Splitter.split(file, Splitter.delimiter(file));
        rows = raw.contentRows();
        elements = IntStream.range(0, rows.length)
                .filter(k -> TIME.matcher(raw.text(rows[k], 0)).matches())
                .findFirst()
                .orElseThrow(() -> file.notOfFormat("no header that starts with 年月日"));
        firstData = IntStream.range(elements + 1, rows.length)
                .filter(k -> !raw.isBlank(rows[k], 0))
                .findFirst()
                .orElse(rows.length);
        timeWidth = (int) raw.texts(rows[elements]).stream()
                .takeWhile(name -> TIME.matcher(name).matches())
                .count();
    }

    static boolean recognises(SourceFile file) {
        return file.head().stream().limit(3).anyMatch(line -> line.contains("ダウンロードした時刻"));
    }

    static List<FileSeries> read(SourceFile file) {
        return new Jma(file).allSeries();
    }

    private List<FileSeries> allSeries() {
        if (IntStream.range(0, elements).anyMatch(k -> raw.text(rows[k], 0).equals("集計開始"))) {
            throw raw.error(
                    rows[elements],
                    "each row sums up several days, from 集計開始 to 集計終了",
                    "Download hourly, daily or monthly values");
        }
        int width = raw.width(rows[elements]);
        raw.checkWidths(Arrays.copyOfRange(rows, firstData, rows.length), raw.usedWidth(rows[elements]), width);
        file.statedZone = "UTC+9";
        List<FileSeries> allSeries = new ArrayList<>();
        for (int index = timeWidth; index < width; index++) {
            int column = index;
            List<String> details = details(column);
            if (details.stream().anyMatch(QUALIFIERS::contains) || details.contains("時分")) {
                continue;
            }
            String element = raw.text(rows[elements], column);
            List<String> names = List.of(details.isEmpty() ? element : element + " " + String.join(" ", details));
            FileSeries series = new FileSeries(
                    column + 1,
                    names,
                    query -> Table.single(rowsOf(column), names, List.of())
                            .reader
                            .apply(query));
            series.label("station", elements == 0 ? "" : raw.text(rows[elements - 1], column));
            series.stamping =
                    GATHERED.matcher(element).find() ? FileSeries.Stamping.END : FileSeries.Stamping.TOTALS_END;
            series.voidFlags = Set.of("0", "1");
            series.doubtfulFlags = Set.of("2", "4");
            allSeries.add(series);
        }
        return allSeries;
    }

    private List<String> details(int column) {
        return IntStream.range(elements + 1, firstData)
                .mapToObj(k -> raw.text(rows[k], column))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    private RawTable rowsOf(int column) {
        int quality = IntStream.range(column + 1, raw.width(rows[elements]))
                .takeWhile(next -> details(next).stream().anyMatch(QUALIFIERS::contains))
                .filter(next -> details(next).contains("品質情報"))
                .findFirst()
                .orElse(-1);
        RawTable composed = new RawTable(file);
        for (int k = firstData; k < rows.length; k++) {
            String value = raw.text(rows[k], column);
            String sign = value.isEmpty() ? null : SIGNS.get(value.substring(value.length() - 1));
            value = sign == null
                    ? value
                    : value.substring(0, value.length() - 1).strip();
            String flag = quality >= 0 ? raw.text(rows[k], quality) : Objects.requireNonNullElse(sign, "");
            // Two dashes say that there was none, as of rain, not that it is unknown.
            composed.addReading(raw.line(rows[k]), time(rows[k]), value.equals("--") ? "0" : value, flag);
        }
        return composed;
    }

    private String time(int row) {
        StringBuilder time = new StringBuilder(raw.text(row, 0));
        for (int part = 1; part < timeWidth; part++) {
            time.append(part < 3 ? '/' : ' ').append(raw.text(row, part));
        }
        return time.toString();
    }
}
