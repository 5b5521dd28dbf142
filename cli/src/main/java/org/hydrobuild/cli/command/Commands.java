package org.hydrobuild.cli.command;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hydrobuild.cli.forecast.BulletinFormat;
import org.hydrobuild.cli.forecast.IssueTime;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.Period;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.evaluation.explain.Method;
import org.hydrobuild.evaluation.explain.Question;
import org.hydrobuild.model.HydroVersion;
import org.hydrobuild.pipeline.BuildStep;
import org.hydrobuild.pipeline.ExplainStep;
import org.hydrobuild.pipeline.ExportStep;
import org.hydrobuild.pipeline.InspectStep;
import org.hydrobuild.pipeline.PackageStep;
import org.hydrobuild.pipeline.TrainStep;
import org.hydrobuild.pipeline.TuneStep;
import org.hydrobuild.pipeline.ValidateStep;
import org.hydrobuild.pipeline.project.BuildContext;
import org.hydrobuild.pipeline.project.DataCache;
import org.hydrobuild.pipeline.project.Project;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Every command, and the steps that it runs. */
@Command(
        name = "hydro",
        description = "Compiles, trains, validates and packages river models, and predicts with them.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        subcommands = {CommandLine.HelpCommand.class},
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:done",
            "1:a mistake in a definition or in the data",
            "2:a mistake on the command line",
            "3:a gate was missed",
            "4:the time budget is spent",
            "5:predict: data is missing or too old, and may yet come",
            "70:a fault in Hydro"
        })
public record Commands(BuildContext context, DataCache cache) {
    /** A parser for one command line. */
    public static CommandLine parser(BuildContext context, DataCache cache) {
        CommandLine parser = new CommandLine(new Commands(context, cache))
                .setExpandAtFiles(false)
                .registerConverter(IssueTime.class, converter(IssueTime::parse))
                .registerConverter(BulletinFormat.class, converter(BulletinFormat::parse))
                .registerConverter(Span.class, converter(PredictCommand::age));
        parser.getCommandSpec().version("Hydro " + HydroVersion.current());
        return parser;
    }

    @Command(description = "Starts a project from data files: writes a POM and a commented definition.")
    void init(@Mixin InitCommand init) throws IOException {
        init.run(context);
    }

    @Command(description = "Checks the definitions, and writes the canonical spec of each model.")
    void compile(@Mixin ProjectOptions options) throws IOException {
        run(options, options.compile());
    }

    @Command(description = "Trains the models that are out of date, and says why they are.")
    void train(@Mixin TrainingOptions options) throws IOException {
        trainThen(options);
    }

    @Command(description = "Scores the models, writes their reports, and enforces their gates.")
    void validate(@Mixin TrainingOptions options, @Mixin JarOptions jar) throws IOException {
        trainThen(options, validation(options, jar));
    }

    @Command(name = "package", description = "Builds the jar of the models, once they have passed their gates.")
    void pack(@Mixin TrainingOptions options, @Mixin JarOptions jar) throws IOException {
        trainThen(options, validation(options, jar), jar.step());
    }

    /** Where validated models end up. */
    static final class JarOptions {
        @Option(
                names = "--jar",
                paramLabel = "FILE",
                description =
                        "The jar that package builds, and that a missed gate deletes (default: target/models.jar).")
        private Path jar = Path.of("target", "models.jar");

        @Option(
                names = "--into",
                paramLabel = "FOLDER",
                description = "Also puts validated models among these classes.")
        private @Nullable Path classes;

        @Option(names = "--packing", hidden = true)
        private PackageStep.Packing packing = PackageStep.Packing.OWN;

        PackageStep step() {
            return new PackageStep(jar, classes, packing);
        }
    }

    @Command(description = "Searches the settings that a tune block varies, and writes the winner's definition.")
    void tune(@Mixin TrainingOptions options) throws IOException {
        run(options, new TuneStep(options.compile(), options.data(cache), options.settings()));
    }

    @Command(description = "Shows which gauges and lags the predictions of a flood rest on.")
    void explain(@Mixin TrainingOptions options, @Mixin JarOptions jar, @Mixin ExplainOptions what) throws IOException {
        trainThen(options, new ExplainStep(what.question(), validation(options, jar)));
    }

    static final class ExplainOptions {
        @Option(
                names = "--flood",
                paramLabel = "TIMES",
                description = "When the flood peaks (default: the test period).")
        private @Nullable String flood;

        @Option(names = "--variable", paramLabel = "NAME", description = "The target to explain (default: each).")
        private @Nullable String variable;

        @Option(names = "--lead", paramLabel = "SPAN", description = "The lead to explain (default: the shortest).")
        private @Nullable String lead;

        @Option(names = "--basin", paramLabel = "ID", description = "The basin, if there are several.")
        private @Nullable String basin;

        @Option(names = "--method", paramLabel = "NAME", description = "lrp or gradients (default: lrp if dense).")
        private @Nullable String method;

        Question question() {
            return new Question(
                    flood == null ? null : Period.parse(flood),
                    variable,
                    lead == null ? null : Span.parse(lead),
                    basin,
                    method == null ? null : Method.parse(method));
        }
    }

    @Command(description = "Predicts with a packaged model from new files: the latest forecast, or a series.")
    void predict(@Mixin PredictCommand predict) throws IOException {
        predict.run(context);
    }

    @Command(description = "Writes models as ONNX: the project's, once they have passed their gates, or a jar's.")
    void export(@Mixin TrainingOptions options, @Mixin ExportOptions what) throws IOException {
        ExportStep export = new ExportStep(what.artifact, what.to);
        if (what.artifact == null) {
            // With no --jar, which would pass for the jar to export.
            trainThen(options, validation(options, new JarOptions()), export);
        } else {
            export.run(options.project(), context);
        }
    }

    static final class ExportOptions {
        @Parameters(
                arity = "0..1",
                paramLabel = "MODEL",
                description = "A model's jar, or its group:artifact:version (default: the project's models).")
        private @Nullable String artifact;

        @Option(
                names = "--to",
                paramLabel = "PATH",
                description =
                        "A folder, or for one model a file named *.onnx (default: the model's folder of results; for"
                                + " a jar, this folder).")
        private @Nullable Path to;
    }

    @Command(description = "Reads the data, describes it, and writes series.csv.")
    void inspect(@Mixin DataOptions options) throws IOException {
        run(options, new InspectStep(options.compile(), options.data(cache)));
    }

    @Command(description = "Describes this machine, and checks the engine that would train.")
    void doctor(@Mixin DoctorCommand doctor, @Mixin EngineOptions engines) {
        doctor.run(engines.selector(), context);
    }

    private ValidateStep validation(TrainingOptions options, JarOptions jar) {
        return new ValidateStep(options.data(cache), jar.step(), options.threads());
    }

    private void trainThen(TrainingOptions options, BuildStep... later) throws IOException {
        Stream<BuildStep> first = Stream.of(options.compile(), new TrainStep(options.data(cache), options.settings()));
        run(options, Stream.concat(first, Stream.of(later)).toArray(BuildStep[]::new));
    }

    /** Runs a command's steps, of which the last is its own, while no other build can touch the output folder. */
    @SuppressWarnings("try")
    private void run(ProjectOptions options, BuildStep... steps) throws IOException {
        Project project = options.project();
        try (Closeable lock = context.lock(project.output())) {
            for (int i = options.alone ? steps.length - 1 : 0; i < steps.length; i++) {
                steps[i].run(project, context);
            }
        }
    }

    /** A value that cannot be read is a mistake on the command line. */
    private static <T> CommandLine.ITypeConverter<T> converter(Function<String, T> parser) {
        return text -> {
            try {
                return parser.apply(text);
            } catch (HydroException e) {
                throw new CommandLine.TypeConversionException(e.getMessage());
            }
        };
    }
}
