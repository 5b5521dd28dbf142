package org.hydrobuild.cli.forecast;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.hydrobuild.dsl.HydroException;

/** A file format for predictions. */
public enum BulletinFormat {
    CSV,
    JSON,
    /** Delft-FEWS PI-XML. */
    FEWS;

    public static BulletinFormat parse(String text) {
        return Arrays.stream(values())
                .filter(format -> format.name().equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> new HydroException("\"" + text + "\" is not a format; choose from csv, json, fews"));
    }

    /** The format that a file's name suggests. */
    public static BulletinFormat of(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return name.endsWith(".json") ? JSON : name.endsWith(".xml") ? FEWS : CSV;
    }

    /** Leaves the writer open. */
    public void write(Bulletin bulletin, Writer out) throws IOException {
        switch (this) {
            case CSV -> CsvBulletin.write(bulletin, out);
            case JSON -> JsonBulletin.write(bulletin, out);
            case FEWS -> FewsBulletin.write(bulletin, out);
        }
    }
}
