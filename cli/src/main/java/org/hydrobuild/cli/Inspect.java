package org.hydrobuild.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.hydrobuild.atomic.AtomicFiles;
import org.hydrobuild.dsl.Watershed;
import org.hydrobuild.dsl.compiler.Definitions;
import org.hydrobuild.dsl.compiler.NamedWatershed;
import org.hydrobuild.sources.WatershedData;

/** Reads each model's data, describes it, and writes it as the model would see it. */
record Inspect(Project project, Compile compile, Data data, Host host) {
    void run() throws IOException {
        List<NamedWatershed> models = compile.read(project, host, Definitions::watersheds);
        List<String> chosen =
                project.choose(models.stream().map(NamedWatershed::model).toList());
        for (NamedWatershed model : models) {
            if (chosen.contains(model.model())) {
                inspect(model.model(), model.watershed());
            }
        }
    }

    private void inspect(String model, Watershed watershed) throws IOException {
        WatershedData read = data.reader(watershed, project, host).read(model, watershed);
        Path series = project.folder(model).series();
        AtomicFiles.update(series, read::writeSeries);
        host.track(List.of(series));
        host.conclude(model + ":");
        read.describe().forEach(line -> host.conclude("  " + line));
        read.warnings().forEach(warning -> host.caution(model + ": " + warning));
        if (read.dataset().basins().size() > 1) {
            Path details = series.resolveSibling("inspection.txt");
            AtomicFiles.update(details, String.join("\n", read.describeEach()) + "\n");
            host.track(List.of(details));
            host.conclude("  Each basin, with its gaps and suspects: " + details);
        }
        host.conclude("  Series: " + series);
    }
}
