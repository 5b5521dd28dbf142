package org.hydrobuild.dsl;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where a record is, and whatever its content leaves in doubt. */
public record Source(
        @Key("A file, from the project's root. With * or ? in it, all files that match.") @Nullable
        String file,

        @Key("An address to download; needs sha256.") @Nullable
        String url,

        @Key("The SHA-256 of the file, in hexadecimal.") @Nullable
        String sha256,

        @Key("A Maven artifact that holds the file, as group:artifact:version; needs path.") @Nullable
        String artifact,

        @Key("The file's path inside the artifact; may be a pattern.") @Nullable
        String path,

        @Key("The file's format; recognised from its content if left out.") @Nullable
        Format format,

        @Key("The sheet of a workbook: a name, or a number from 1.") @Nullable
        String sheet,

        @Key("The character set, such as windows-1252 or Shift_JIS.") @Nullable
        String encoding,

        @Key("What separates the cells: one character, tab or space.") @Nullable
        String delimiter,

        @Key("The decimal mark; the other one then groups thousands.") @Nullable
        Decimal decimal,

        @Key(value = "How many lines to pass over at the top of a table.", atLeast = 0) @Nullable
        Integer skip,

        @Key(value = "Column names, for a file with no header row.", orElse = "[]")
        List<String> header,

        @Key("The time of the first row, for a file with no time column.") @Nullable
        LocalDateTime start,

        @Key(value = "The column or columns that hold the time, by name or number.", orElse = "[]")
        List<String> time,

        @Key("How times are written: a pattern such as dd/MM/yyyy HH:mm, or excel, or unix.") @Nullable
        String dateFormat,

        @Key("The zone of times that state none, such as Europe/Oslo or UTC+1.") @Nullable
        String zone,

        @Key("Whether a time starts or ends the interval that its value describes.") @Nullable
        Stamp stamp,

        @Key("The time that one row covers; found from the times if left out.") @Nullable
        Span step,

        @Key(value = "Further texts or numbers that mark a missing value.", orElse = "[]")
        List<String> missing,

        @Key(value = "Keeps the rows or series with these labels, such as a station.", orElse = "{}")
        Map<String, String> where,

        @Key("A GeoJSON file with the basin's outline, over which a grid is averaged; from the project's root.")
        @SinceFormat(2)
        @Nullable
        String outline,

        @Key("The place whose cell is taken from a grid.") @SinceFormat(2) @Nullable
        Point point) {
    public Source {
        header = List.copyOf(header);
        time = List.copyOf(time);
        missing = List.copyOf(missing);
        where = OrderedMaps.copyOf(where);
    }

    /** A place on the earth. */
    public record Point(
            @Key(value = "Degrees north.", atLeast = -90, atMost = 90)
            double latitude,

            @Key(value = "Degrees east.", atLeast = -180, atMost = 360)
            double longitude) {}

    /** A file format. */
    public enum Format {
        /** Delimited or whitespace text. */
        TABLE,
        XLSX,
        /** The tab-delimited format of the USGS. */
        RDB,
        /** WaterML 1, as XML or JSON, and WaterML 2. */
        WATERML,
        /** Delft-FEWS PI-XML. */
        FEWS,
        NETCDF,
        GRDC,
        DAYMET,
        MLIT,
        JMA,
        /** A PRMS data or statvar file. */
        PRMS,
        /** SWAT's output.rch. */
        SWAT,
        /** A forcing or streamflow file of CAMELS-US. */
        CAMELS;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The mark between a number's whole part and its fraction. */
    public enum Decimal {
        POINT,
        COMMA;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Which edge of its interval a time names. */
    public enum Stamp {
        START,
        END;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
