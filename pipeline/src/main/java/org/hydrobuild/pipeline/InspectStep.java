package org.hydrobuild.pipeline;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.hydrobuild.atomic.AtomicFiles;
import org.hydrobuild.dsl.Watershed;
import org.hydrobuild.dsl.compiler.Definitions;
import org.hydrobuild.dsl.compiler.NamedWatershed;
import org.hydrobuild.pipeline.project.BuildContext;
import org.hydrobuild.pipeline.project.DataLoader;
import org.hydrobuild.pipeline.project.Project;
import org.hydrobuild.sources.WatershedData;

/** Reads each model's data, describes it, and writes it as the model would see it. */
public record InspectStep(CompileStep compile, DataLoader data) implements BuildStep {
    @Override
    public void run(Project project, BuildContext context) throws IOException {
        List<NamedWatershed> models = compile.read(project, context, Definitions::watersheds);
        for (NamedWatershed model : project.choose(models, NamedWatershed::model, "in this project")) {
            inspect(model.model(), model.watershed(), project, context);
        }
    }

    private void inspect(String model, Watershed watershed, Project project, BuildContext context) throws IOException {
        WatershedData read = data.reader(watershed, project, context).read(model, watershed);
        Path series = project.folder(model).series();
        AtomicFiles.update(series, read::writeSeries);
        context.track(List.of(series));
        context.conclude(model + ":");
        read.describe().forEach(line -> context.conclude("  " + line));
        read.warnings().forEach(warning -> context.caution(model + ": " + warning));
        if (read.dataset().basins().size() > 1) {
            Path details = series.resolveSibling("inspection.txt");
            AtomicFiles.update(details, String.join("\n", read.describeEach()) + "\n");
            context.track(List.of(details));
            context.conclude("  Each basin, with its gaps and suspects: " + details);
        }
        context.conclude("  Series: " + series);
    }
}
