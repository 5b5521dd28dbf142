package org.hydrobuild.sources.netcdf;

import java.util.function.DoubleSupplier;
import java.util.regex.Pattern;
import org.hydrobuild.dsl.Source;
import org.hydrobuild.sources.fetch.SourceFile;
import org.hydrobuild.sources.table.FileSeries;
import org.hydrobuild.sources.text.Quote;
import org.hydrobuild.sources.text.Statement;
import org.hydrobuild.sources.time.Timestamps;
import org.jspecify.annotations.Nullable;

/** Weather models stamp what they sum up or average at its end, and their NetCDF often has no bounds to say so. */
record Accumulation(
        SourceFile file, NetCdfVariable variable, @Nullable NetCdfVariable global) {
    /** The ECMWF's names for accumulations of water and energy. */
    private static final Pattern ACCUMULATED = Pattern.compile("tp|cp|lsp|sf|e|pev|ro|s?sro|smlt|s[st]rd?");

    /** @param spacing of the times, in seconds */
    void stamp(FileSeries series, DoubleSupplier spacing) {
        String type = variable.text("GRIB_stepType");
        boolean converted = global != null
                && global.text("history").contains("grib_to_netcdf")
                && ACCUMULATED.matcher(variable.name()).matches();
        boolean fromGrib = converted || type.matches("accum|avg|max|min");
        if (!fromGrib && !variable.text("cell_methods").matches(".*time: sum.*")) {
            return;
        }
        // Those who sum hours into days keep the attributes, but name each day by its start.
        boolean daily = spacing.getAsDouble() > 0.9 * Timestamps.DAY;
        if (fromGrib && !daily) {
            String words = converted ? "grib_to_netcdf's " + variable.name() : "GRIB_stepType = " + type;
            series.stateStamp(new Statement(Source.Stamp.END.toString(), words, 0));
        } else if (fromGrib || !daily) {
            series.stamping = daily ? FileSeries.Stamping.UNSTATED : FileSeries.Stamping.END;
            series.reader = series.reader.andThen(readings -> {
                if (file.settings().stamp() == null) {
                    file.warn(
                            Quote.of(variable.name()) + " sums up a time but has no bounds, and each time is taken to "
                                    + (daily ? "start" : "end") + " it; set " + file.key("stamp")
                                    + " to confirm or change that");
                }
                return readings;
            });
        }
    }
}
