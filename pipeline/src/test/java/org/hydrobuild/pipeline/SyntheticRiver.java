package org.hydrobuild.pipeline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Random;

/** A project of one small model, whose flow is a linear function of the last two days' rain. */
public final class SyntheticRiver {
    public static final String DEFINITION = """
            model: river
            watershed:
              step: 1d
              sources:
                record: {file: river.csv}
              variables:
                rain: {kind: precipitation, source: record, unit: mm}
                flow: {kind: discharge, source: record, unit: m3/s}
            periods: {train: 2010..2010, validation: 2011..2011, test: 2012..2012}
            inputs: {window: {variables: [rain], length: 3d}}
            target: {variables: [flow]}
            network: [{dense: {units: 4, activation: tanh}}]
            training: {epochs: 20, learningRate: 0.02}
            gates: [{metric: nse, atLeast: 0.5}]
            """;

    private SyntheticRiver() {}

    /** Gives the data file. */
    public static Path createIn(Path root) throws IOException {
        Random random = new Random(1);
        StringBuilder table = new StringBuilder("date,rain,flow\n");
        int before = 0;
        for (LocalDate day = LocalDate.of(2010, 1, 1); day.getYear() < 2013; day = day.plusDays(1)) {
            int rain = random.nextInt(30);
            table.append(day + "," + rain + "," + (1 + rain + 2 * before) + "\n");
            before = rain;
        }
        Files.writeString(root.resolve("river.hydro.yaml"), DEFINITION);
        return Files.writeString(root.resolve("river.csv"), table);
    }
}
