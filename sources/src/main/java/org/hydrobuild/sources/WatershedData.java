package org.hydrobuild.sources;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.Dataset;
import org.hydrobuild.series.Series;

/** What was read for a watershed, and what was noticed on the way. */
public final class WatershedData {
    private final Dataset dataset;
    private final List<String> warnings;
    private final Inspection inspection;

    WatershedData(Dataset dataset, List<String> warnings, Inspection inspection) {
        this.dataset = dataset;
        this.warnings = warnings;
        this.inspection = inspection;
    }

    public Dataset dataset() {
        return dataset;
    }

    /** Assumptions that the user should check, for the log of every goal that reads the data. */
    public List<String> warnings() {
        return warnings;
    }

    /**
     * The lines that {@code hydro:inspect} prints: what was detected, and each variable's span, gaps, range and
     * suspects.
     */
    public List<String> describe() {
        return inspection.describe(dataset);
    }

    /**
     * Checks that the data covers a model's periods, and returns warnings about those that it covers in part.
     *
     * @throws HydroException naming every period that it does not cover
     */
    public List<String> checkPeriods(ModelSpec spec) {
        return PeriodCoverage.check(spec, dataset);
    }

    /** Writes {@code time,basin,<variable>...} as the model sees them. The file appears whole or not at all. */
    public void writeSeries(Path file) {
        Path part = file.resolveSibling(file.getFileName() + "." + UUID.randomUUID() + ".part");
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
            try {
                try (Writer out = Files.newBufferedWriter(part, StandardCharsets.UTF_8)) {
                    write(out);
                }
                Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(part);
            }
        } catch (IOException e) {
            throw new HydroException(
                    file + " cannot be written (" + e.getMessage()
                            + "); check the disk's space and the folder's permissions",
                    e);
        }
    }

    private void write(Writer out) throws IOException {
        out.write("time,basin,"
                + dataset.basins().get(0).variables().keySet().stream()
                        .map(WatershedData::cell)
                        .collect(Collectors.joining(","))
                + "\n");
        for (Basin basin : dataset.basins()) {
            String id = cell(basin.id());
            for (int i = 0; i < basin.axis().size(); i++) {
                StringBuilder row =
                        new StringBuilder(basin.axis().format(i)).append(',').append(id);
                for (Series series : basin.variables().values()) {
                    row.append(',').append(Double.isNaN(series.value(i)) ? "" : Numbers.exact(series.value(i)));
                }
                out.append(row).append('\n');
            }
        }
    }

    /** A name as a cell that a spreadsheet will not take for a formula. */
    private static String cell(String name) {
        String text = name.matches("(?s)[-=+@\\t\\r].*") ? "'" + name : name;
        return text.matches("(?s).*[,\"\\r\\n].*") ? "\"" + text.replace("\"", "\"\"") + "\"" : text;
    }
}
