package org.hydrobuild.cli.command;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.hydrobuild.atomic.AtomicFiles;
import org.hydrobuild.cli.forecast.Bulletin;
import org.hydrobuild.cli.forecast.BulletinFormat;
import org.hydrobuild.cli.forecast.BulletinIssuer;
import org.hydrobuild.cli.forecast.IssueTime;
import org.hydrobuild.cli.forecast.RequiredInputs;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.MissingDataException;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.model.ModelSignature;
import org.hydrobuild.model.TrainedModel;
import org.hydrobuild.model.archive.PublishedModel;
import org.hydrobuild.pipeline.project.BuildContext;
import org.hydrobuild.pipeline.project.ModelReference;
import org.hydrobuild.sources.prediction.PredictionInputs;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Predicts with a packaged model from new files. */
@Command(
        sortOptions = false,
        footerHeading = "%nNotes:%n",
        footer = {
            "Files may be in any format that Hydro reads, and need only the inputs that --needs lists. Their units, zone"
                    + " and stamps are taken to be those that it lists too; --keys gives others.",
            "",
            "In the output and in --issued, a time is the start of a step on the model's clock, and a forecast has read"
                    + " the whole of its issue step. PI-XML stamps totals and means at their end. Warnings go to"
                    + " standard error.",
            "",
            "  hydro predict river.jar --needs",
            "  hydro predict river.jar today.csv --max-age 1d --to forecast.json",
            "  hydro predict org.example:river:1.2 weather=met.xlsx gauge=q.xml --series",
            "  hydro predict river.jar new.csv --keys \"rain: {column: RR, sourceUnit: in}\"",
            "  hydro predict river.jar new.csv --keys \"weather: {zone: UTC, stamp: end}\""
        })
final class PredictCommand {
    @Parameters(index = "0", paramLabel = "MODEL", description = "A model's jar, or its group:artifact:version.")
    private String artifact = "";

    @Parameters(
            index = "1..*",
            paramLabel = "[NAME=]FILE",
            description = "A data file or a pattern. With NAME, it is for that source or variable alone.")
    private List<String> files = new ArrayList<>();

    @Option(names = "--needs", description = "Only lists the inputs, their units and times, and the history needed.")
    private boolean needs;

    @Option(names = "--series", description = "Predicts at every time that the data allows, not only at the latest.")
    private boolean series;

    @Option(
            names = "--issued",
            paramLabel = "TIME",
            description = "Issues the forecast at this step, as in 2024-03-01T06:00, or now for the last that has ended"
                    + " (default: the last in the data). A series ends there.")
    private @Nullable IssueTime issued;

    @Option(
            names = "--max-age",
            paramLabel = "SPAN",
            description = "Fails if that step ended longer ago than this, as in 90min, 6h or 2d.")
    private @Nullable Span greatestAge;

    @Option(
            names = "--to",
            paramLabel = "FILE",
            description = "The file to write, whole and only on success (default: standard output).")
    private @Nullable Path output;

    @Option(
            names = "--format",
            paramLabel = "NAME",
            description = "csv, json, or fews for PI-XML (default: by the name of that file, else csv).")
    private @Nullable BulletinFormat format;

    @Option(
            names = "--keys",
            paramLabel = "YAML",
            description = "Changes keys of the definition's sources and variables for these files, or the watershed's"
                    + " zone, area, latitude or attributes. Repeatable.")
    private List<String> keys = new ArrayList<>();

    @Option(names = "--basin", paramLabel = "ID", description = "The basin, for a model of many.")
    private @Nullable String basin;

    @Option(names = "--model", paramLabel = "NAME", description = "The model, in a jar that holds several.")
    private @Nullable String name;

    /** The plugin's worker runs in another folder than Maven does. */
    @Option(names = "--directory", hidden = true)
    private Path directory = Path.of("");

    void run(BuildContext context) throws IOException {
        Path jar = new ModelReference(artifact).jar(directory, context);
        TrainedModel model = PublishedModel.in(jar, name).model();
        if (needs) {
            RequiredInputs.of(model).forEach(context::info);
        } else if (files.isEmpty()) {
            throw new HydroException("no data file is given.\n" + String.join("\n", RequiredInputs.of(model)));
        } else {
            PredictionInputs record = read(model);
            BulletinIssuer issuer = new BulletinIssuer(model, record, Instant.now());
            write(
                    series ? issuer.series(issued, greatestAge) : issuer.forecast(issued, greatestAge),
                    Stream.concat(Stream.of(jar), record.files().stream()).toList(),
                    context);
        }
    }

    private PredictionInputs read(TrainedModel model) {
        List<String> inputs = model.signature().inputs().stream()
                .map(ModelSignature.Input::name)
                .toList();
        try {
            return PredictionInputs.read(
                    model.spec(),
                    model.conventions(),
                    inputs,
                    new PredictionInputs.Request(directory.toAbsolutePath(), files, keys, basin));

        } catch (HydroException mistake) {
            String text = String.valueOf(mistake.getMessage());
            throw text.contains("` on ") && !(mistake instanceof MissingDataException)
                    ? new HydroException(
                            text + "\nKeys for new files are given as in --keys \"NAME: {key: value}\", or under Maven"
                                    + " in -Dhydro.keys.",
                            mistake)
                    : mistake;
        }
    }

    private void write(Bulletin bulletin, List<Path> read, BuildContext context) throws IOException {
        bulletin.warnings().forEach(context::warn);
        if (output == null) {
            try (Writer out = new LineWriter(context::info)) {
                Objects.requireNonNullElse(format, BulletinFormat.CSV).write(bulletin, out);
            }
            return;
        }
        Path target = directory.resolve(output).toAbsolutePath();
        BulletinFormat chosen = format != null ? format : BulletinFormat.of(target);
        if (Files.exists(target)) {
            target = target.toRealPath();
            requireReplaceable(target, read);
        }
        AtomicFiles.writeUnlocked(target, staging -> {
            try (Writer out = Files.newBufferedWriter(staging)) {
                chosen.write(bulletin, out);
            }
        });
        context.info("Wrote " + bulletin.summary() + " to " + target);
    }

    private static void requireReplaceable(Path target, List<Path> read) throws IOException {
        if (!Files.isRegularFile(target)) {
            throw new HydroException(target + " is a folder or a device; name a file, or leave it out");
        }
        for (Path input : read) {
            if (Files.isSameFile(input, target)) {
                throw new HydroException(target + " is also read by this command; name another file to write");
            }
        }
    }

    static Span age(String text) {
        Span age = Span.parse(text);
        if (age.followsCalendar() || age.amount() < 0) {
            throw new HydroException("\"" + text + "\" is not an age; write it in min, h or d, as in 6h");
        }
        return age;
    }
}
