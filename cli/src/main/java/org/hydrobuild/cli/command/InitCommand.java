package org.hydrobuild.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hydrobuild.cli.draft.Draft;
import org.hydrobuild.cli.draft.Drafter;
import org.hydrobuild.cli.draft.InitRequest;
import org.hydrobuild.cli.draft.InitRequest.Setting;
import org.hydrobuild.cli.draft.Interview;
import org.hydrobuild.cli.draft.NewProject;
import org.hydrobuild.model.HydroVersion;
import org.hydrobuild.pipeline.project.BuildContext;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Starts a project from data files. */
final class InitCommand {
    @Option(names = "--data", paramLabel = "FILE", description = "A data file. Repeatable.")
    private List<String> data = new ArrayList<>();

    @Option(names = "--project", paramLabel = "FOLDER", description = "The project's root (default: this folder).")
    private Path root = Path.of("");

    @Option(
            names = "--definitions",
            paramLabel = "FOLDER",
            description = "Gets the definition (default: src/main/hydro).")
    private @Nullable Path definitions;

    @Option(names = "--model", paramLabel = "NAME", description = "The model's name (default: the first file's).")
    private @Nullable String model;

    @Option(names = "--units", paramLabel = "NAME=UNIT,...", description = "The units that the files do not state.")
    private @Nullable String units;

    @Option(names = "--target", paramLabel = "NAME", description = "What to predict (default: the one flow or stage).")
    private @Nullable String target;

    @Option(names = "--inputs", paramLabel = "NAME,...", description = "From what, or none (default: the weather).")
    private @Nullable String inputs;

    @Option(names = "--kinds", paramLabel = "NAME=KIND,...", description = "The kinds that names do not tell.")
    private @Nullable String kinds;

    @Option(names = "--step", paramLabel = "SPAN", description = "The model's time step (default: the data's).")
    private @Nullable String step;

    @Option(names = "--lead", paramLabel = "SPAN", description = "Forecasts this far ahead, as in 1d..3d.")
    private @Nullable String lead;

    @Option(
            names = "--keys",
            paramLabel = "YAML",
            description = "Keys of sources and variables, as in \"record: {zone: Europe/Oslo}\".")
    private @Nullable String keys;

    @Option(names = "--language", paramLabel = "NAME", description = "yaml or kotlin (default: yaml).")
    private @Nullable String language;

    void run(BuildContext context) throws IOException {
        List<Path> files = data.stream().map(Path::of).distinct().toList();
        InitRequest request = new InitRequest(context.isMaven(), HydroVersion.current(), root, definitions, files)
                .with(Setting.MODEL, model)
                .with(Setting.TARGET, target)
                .with(Setting.INPUTS, inputs)
                .with(Setting.KINDS, kinds)
                .with(Setting.UNITS, units)
                .with(Setting.STEP, step)
                .with(Setting.LEAD, lead)
                .with(Setting.KEYS, keys)
                .with(Setting.LANGUAGE, language);
        NewProject project = new NewProject(request);
        Draft draft =
                new Drafter(request, new Interview(request, context::prompt), context::warn).draft(project.model());
        draft.summary().forEach(context::info);
        project.write(draft, context::info, context::warn);
    }
}
