package org.hydrobuild.pipeline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hydrobuild.atomic.AtomicFiles;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.engine.cpu.CpuEngine;
import org.hydrobuild.evaluation.ExplainedFloods;
import org.hydrobuild.evaluation.explain.Question;
import org.hydrobuild.model.TrainedModel;
import org.hydrobuild.pipeline.project.BuildContext;
import org.hydrobuild.pipeline.project.ModelFolder;
import org.hydrobuild.pipeline.project.Project;
import org.hydrobuild.pipeline.store.TrainedModels;
import org.hydrobuild.series.Dataset;

/** Explains a flood, and validates the model again so that its report takes the explanation in. */
public record ExplainStep(Question question, ValidateStep validation) implements BuildStep {
    private static final String ORIGIN = "origin.txt";

    /** A model that misses its gates is explained all the same, since that is when the question is asked most. */
    @Override
    public void run(Project project, BuildContext context) throws IOException {
        for (ModelSpec spec : project.specs(context)) {
            ModelFolder folder = project.folder(spec.model());
            ExplainedFloods explained = explain(spec, project, context);
            AtomicFiles.delete(ExplainedFloods.folderIn(folder.path()));
            explained.write(folder.path());
            AtomicFiles.update(ExplainedFloods.folderIn(folder.path()).resolve(ORIGIN), origin(spec, folder));
            validation.validate(spec, project, context);
            explained.log().forEach(line -> context.conclude("  " + line));
            context.conclude("  Explanation: " + ExplainedFloods.folderIn(folder.path()) + ", and in the report");
        }
    }

    private ExplainedFloods explain(ModelSpec spec, Project project, BuildContext context) throws IOException {
        String name = spec.model();
        TrainedModel trained = RollingPeriods.under(
                spec, new TrainedModels(project.folder(name).trained()).current());
        Dataset dataset = validation.dataOf(trained, project, context).dataset();
        try {
            return new ExplainedFloods(question.answer(trained, dataset, new CpuEngine(validation.threads())));
        } catch (HydroException e) {
            throw new HydroException("cannot explain \"" + name + "\": " + e.getMessage(), e);
        }
    }

    /** Removes an explanation that is of other weights or another flood window, or that was never finished. */
    static void discardIfStale(ModelSpec spec, ModelFolder folder) throws IOException {
        Path explanation = ExplainedFloods.folderIn(folder.path());
        Path origin = explanation.resolve(ORIGIN);
        if (!Files.isRegularFile(origin) || !Files.readString(origin).equals(origin(spec, folder))) {
            AtomicFiles.delete(explanation);
        }
    }

    private static String origin(ModelSpec spec, ModelFolder folder) throws IOException {
        return new TrainedModels(folder.trained()).currentKey() + "\n" + spec.evaluation() + "\n";
    }
}
