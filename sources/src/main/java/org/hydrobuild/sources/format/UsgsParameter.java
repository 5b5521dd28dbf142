package org.hydrobuild.sources.format;

import java.util.List;
import java.util.stream.Stream;
import org.hydrobuild.sources.table.FileSeries;
import org.jspecify.annotations.Nullable;

/** The parameter codes of the USGS that a river model is likely to use. */
record UsgsParameter(@Nullable String unit, List<String> names) {
    /** What the USGS writes in place of a value, besides the common markers. */
    static final List<String> MARKERS = List.of("Dry", "ZFl");

    private static final String PRECIPITATION = "00045";

    static UsgsParameter of(String code) {
        return switch (code) {
            case "00060" -> new UsgsParameter("ft3/s", List.of("discharge", "streamflow", "flow"));
            case "00065" -> new UsgsParameter("ft", List.of("gage height", "stage"));
            case PRECIPITATION -> new UsgsParameter("in", List.of("precipitation", "rain"));
            case "00010" -> new UsgsParameter("degC", List.of("water temperature"));
            case "00011" -> new UsgsParameter("degF", List.of("water temperature"));
            case "00020" -> new UsgsParameter("degC", List.of("air temperature"));
            case "00021" -> new UsgsParameter("degF", List.of("air temperature"));
            case "30207" -> new UsgsParameter("m", List.of());
            case "30208" -> new UsgsParameter("m3/s", List.of());
            case "72137" -> new UsgsParameter("ft3/s", List.of());
            default -> new UsgsParameter(null, List.of());
        };
    }

    /** The given names, then the code with its statistic and alone, then the words for it. */
    static List<String> names(String code, String statistic, String... given) {
        List<String> codes = statistic.isEmpty() ? List.of(code) : List.of(code, code + "_" + statistic);
        return Stream.of(List.of(given), codes, of(code).names())
                .flatMap(List::stream)
                .toList();
    }

    /** Unit values of rain are the total since the reading before; daily values carry the date of their day. */
    static FileSeries.Stamping stamping(String code, String statistic) {
        return code.equals(PRECIPITATION) && statistic.matches("|00000|00011")
                ? FileSeries.Stamping.END
                : FileSeries.Stamping.START;
    }
}
