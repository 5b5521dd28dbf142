package org.hydrobuild.dsl;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The basins of a watershed that has many. Each is read by the same sources and variables, with its id in place of
 * {@code {basin}}. Ids are text, and are kept sorted, so the order in which they are written decides nothing.
 */
public record Basins(
        @Key("A published data set's layout, which declares its sources; needs folder.") @Nullable
        Layout layout,

        @Key("The folder that holds that data set, from the project's root.") @Nullable
        String folder,

        @Key("Which forcing of CAMELS-US is read, by its folder's name; daymet if left out.") @Nullable
        String forcing,

        @Key(value = "The basins; all that have files if neither this nor idsFrom is given.", orElse = "[]")
        List<String> ids,

        @Key("A source that lists the basins, one id to a line.") @Nullable
        String idsFrom,

        @Key(value = "Basins that are not read at all.", orElse = "[]")
        List<String> exclude,

        @Key(value = "Basins that are scored, but never learnt from.", orElse = "[]")
        List<String> heldOut,

        @Key("A source that lists such basins, one id to a line.") @Nullable
        String heldOutFrom,

        @Key(value = "Sources that hold tables of attributes, with a row for each basin.", orElse = "[]")
        List<String> attributesFrom,

        @Key("The column of those tables that holds the id; the first if left out.") @Nullable
        String idColumn,

        @Key("The attribute that is each basin's area in km2.") @Nullable
        String area,

        @Key("The attribute that is each basin's latitude in degrees north.") @Nullable
        String latitude) {

    /** Stands for a basin's id in a source's file, path or where, and in a variable's column or where. */
    public static final String ID = "{basin}";

    public Basins {
        ids = ids.stream().sorted().toList();
        exclude = exclude.stream().sorted().toList();
        heldOut = heldOut.stream().sorted().toList();
        attributesFrom = List.copyOf(attributesFrom);
    }

    /** The sources that hold lists and attributes rather than series. */
    public List<String> sources() {
        return Stream.of(Stream.ofNullable(idsFrom), Stream.ofNullable(heldOutFrom), attributesFrom.stream())
                .flatMap(names -> names)
                .toList();
    }

    /** How a published data set arranges its files. */
    public enum Layout {
        CAMELS_US,
        /** Caravan's CSV files. */
        CARAVAN,
        CARAVAN_NETCDF
    }
}
