package org.hydrobuild.sources.format;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.hydrobuild.dsl.Source;
import org.hydrobuild.sources.fetch.SourceFile;
import org.hydrobuild.sources.netcdf.NetCdf;
import org.hydrobuild.sources.table.FileSeries;
import org.hydrobuild.sources.table.PlainTable;

/** The formats that can be read, and how each is told from its content. */
public final class Formats {
    record Entry(
            Source.Format format,
            String title,
            Predicate<SourceFile> recogniser,
            Function<SourceFile, List<FileSeries>> reader) {}

    /**
     * Binary formats first, since the others decode the file to look at it; the plain table last. Layouts that cannot be
     * mistaken share a format, whose last entry takes the rest.
     */
    static final List<Entry> ALL = List.of(
            new Entry(Source.Format.XLSX, "Excel workbook", Workbook::recognises, Workbook::read),
            new Entry(Source.Format.NETCDF, "NetCDF", NetCdf::recognises, NetCdf::read),
            new Entry(Source.Format.FEWS, "Delft-FEWS PI-JSON", FewsPi::recognisesJson, FewsPi::read),
            new Entry(Source.Format.WATERML, "WaterML", WaterMl::recognises, WaterMl::read),
            new Entry(Source.Format.FEWS, "Delft-FEWS PI-XML", FewsPi::recognises, FewsPi::read),
            new Entry(Source.Format.RDB, "USGS RDB", UsgsRdb::recognises, UsgsRdb::read),
            new Entry(Source.Format.GRDC, "GRDC", Grdc::recognises, Grdc::read),
            new Entry(Source.Format.DAYMET, "Daymet", Daymet::recognises, Daymet::read),
            new Entry(Source.Format.MLIT, "MLIT", Mlit::recognises, Mlit::read),
            new Entry(Source.Format.JMA, "JMA", Jma::recognises, Jma::read),
            new Entry(Source.Format.PRMS, "PRMS", Prms::recognises, Prms::read),
            new Entry(Source.Format.SWAT, "SWAT output.rch", SwatReaches::recognises, SwatReaches::read),
            new Entry(Source.Format.CAMELS, "CAMELS-US", Camels::recognises, Camels::read),
            new Entry(Source.Format.TABLE, "ZRXP", Zrxp::recognises, Zrxp::read),
            new Entry(Source.Format.TABLE, "GHCN-daily", GhcnDaily::recognises, GhcnDaily::read),
            new Entry(
                    Source.Format.TABLE,
                    "GeoJSON features",
                    Features::recognises,
                    file -> ofTable(Features.table(file))),
            new Entry(Source.Format.TABLE, "table", file -> true, file -> ofTable(PlainTable.of(file))));

    private Formats() {}

    public static List<FileSeries> read(SourceFile file) {
        if (isGrib(file)) {
            throw file.error(
                    "this is GRIB, which is not read",
                    "Convert it to NetCDF, as with `cdo -f nc4 copy in.grib out.nc` or ecCodes' `grib_to_netcdf -o out.nc in.grib`");
        }
        Source.Format declared = file.settings().format();
        List<Entry> allowed = ALL.stream()
                .filter(one -> declared == null || one.format() == declared)
                .toList();
        Entry last = allowed.get(allowed.size() - 1);
        Entry entry = allowed.stream()
                .filter(one -> one.equals(last) || one.recogniser().test(file))
                .findFirst()
                .orElseThrow();
        file.format = entry.format();
        file.detect(entry.title());
        if (file.settings().sheet() != null && entry.format() != Source.Format.XLSX) {
            throw file.error("this is not a workbook", "Remove " + file.key("sheet"));
        }
        if (declared == null && entry.equals(last) && Markup.isMarkup(file)) {
            throw file.error(
                    "this is a web page, or XML or JSON other than WaterML, PI and GeoJSON features",
                    "If it was downloaded, check that the server did not send an error; if not, export it as a table");
        }
        return entry.reader().apply(file);
    }

    /** The eighth byte is the edition, which no text has there. */
    private static boolean isGrib(SourceFile file) {
        return file.startsWith('G', 'R', 'I', 'B') && file.bytes().length > 8 && file.bytes()[7] <= 2;
    }

    /** The series of a table from text, a sheet or GeoJSON, with what its header shows of where it comes from. */
    static List<FileSeries> ofTable(PlainTable table) {
        return UsgsApi.recognises(table)
                ? UsgsApi.read(table)
                : Toa5.recognises(table) ? Toa5.read(table) : table.allSeries();
    }
}
