package org.hydrobuild.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;

/** A small project on disk, and the program run in it as a shell would. */
record RiverProject(Path root) {
    private static final String DEFINITION = """
            model: river
            description: A first try.
            watershed:
              step: 1d
              sources:
                record: {file: data/river.csv}
              variables:
                rain: {kind: precipitation, source: record, unit: mm}
                flow: {kind: discharge, source: record, unit: m3/s}
            periods: {train: 2010..2011, test: 2012..2012}
            inputs: {window: {variables: [rain], length: 10d}}
            target: {variables: [flow]}
            network: [{dense: {units: 4, activation: tanh}}]
            training: {epochs: 10, learningRate: 0.02}
            gates:
              - {metric: nse, atLeast: 0.5}
            """;

    record Run(int exitCode, String log) {}

    /** The flow is synthetic: a linear reservoir under seeded rain. */
    static RiverProject createIn(Path root) throws IOException {
        RiverProject project = new RiverProject(root);
        Random random = new Random(1);
        StringBuilder table = new StringBuilder("date,rain,flow\n");
        double flow = 0;
        for (LocalDate day = LocalDate.of(2010, 1, 1); day.getYear() < 2013; day = day.plusDays(1)) {
            int rain = random.nextInt(3) == 0 ? random.nextInt(30) : 0;
            flow = 0.7 * flow + 0.3 * rain;
            table.append(String.format(Locale.ROOT, "%s,%d,%.3f\n", day, rain, 1 + flow));
        }
        Files.createDirectories(project.data().getParent());
        Files.writeString(project.data(), table);
        Files.createDirectories(project.definition().getParent());
        Files.writeString(project.definition(), DEFINITION);
        return project;
    }

    Path data() {
        return root.resolve("data/river.csv");
    }

    Path definition() {
        return root.resolve("src/main/hydro/river.hydro.yaml");
    }

    Path jar() {
        return root.resolve("target/models.jar");
    }

    Path result(String name) {
        return root.resolve("target/hydro/river").resolve(name);
    }

    void edit(String from, String to) throws IOException {
        String text = Files.readString(definition());
        assertThat(text).contains(from);
        Files.writeString(definition(), text.replace(from, to));
    }

    Run run(String... arguments) {
        StringWriter log = new StringWriter();
        PrintWriter out = new PrintWriter(log, true);
        List<String> all = Stream.concat(Stream.of(arguments), Stream.of("--project=" + root))
                .toList();
        return new Run(Hydro.execute(all, out, out, false), log.toString());
    }

    /** The log of a command that must end with this exit code. */
    String log(int exitCode, String... arguments) {
        Run run = run(arguments);
        assertThat(run.exitCode()).as(run.log()).isEqualTo(exitCode);
        return run.log();
    }

    String build(String... options) {
        return log(0, Stream.concat(Stream.of("package"), Stream.of(options)).toArray(String[]::new));
    }
}
