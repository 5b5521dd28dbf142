package org.hydrobuild.sources.format;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.hydrobuild.dsl.Source;
import org.hydrobuild.sources.fetch.SourceFile;
import org.hydrobuild.sources.table.FileSeries;
import org.hydrobuild.sources.table.PlainTable;

/** The formats that can be read, and how each is told from its content. */
public final class Formats {
    record Entry(
            Source.Format format,
            String title,
            Predicate<SourceFile> recogniser,
            Function<SourceFile, List<FileSeries>> reader) {}

    /** Binary formats first, since the others decode the file to look at it; the plain table last. */
    static final List<Entry> ALL = List.of(
            new Entry(Source.Format.XLSX, "Excel workbook", Workbook::recognises, Workbook::read),
            new Entry(Source.Format.NETCDF, "NetCDF", NetCdf::recognises, NetCdf::read),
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
            new Entry(Source.Format.TABLE, "table", file -> true, PlainTable::read));

    private Formats() {}

    public static List<FileSeries> read(SourceFile file) {
        if (file.startsWith(0xd0, 0xcf, 0x11, 0xe0)) {
            throw file.error(
                    "this is an old or password-protected Excel workbook",
                    "Save it as xlsx without a password, or as CSV");
        }
        Source.Format declared = file.settings().format();
        Predicate<Entry> fits = one -> declared == null ? one.recogniser().test(file) : one.format() == declared;
        Entry entry = ALL.stream().filter(fits).findFirst().orElseThrow();
        file.format = entry.format();
        file.detect(entry.title());
        if (file.settings().sheet() != null && entry.format() != Source.Format.XLSX) {
            throw file.error("this is not a workbook", "Remove " + file.key("sheet"));
        }
        if (declared == null && entry.format() == Source.Format.TABLE && Markup.isMarkup(file)) {
            throw file.error(
                    "this is a web page, or XML or JSON other than WaterML and PI-XML",
                    "If it was downloaded, check that the server did not send an error; if not, export it as a table");
        }
        return entry.reader().apply(file);
    }
}
