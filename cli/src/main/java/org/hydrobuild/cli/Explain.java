package org.hydrobuild.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hydrobuild.atomic.AtomicFiles;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Period;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.engine.cpu.CpuEngine;
import org.hydrobuild.evaluation.Explained;
import org.hydrobuild.evaluation.explain.Method;
import org.hydrobuild.evaluation.explain.Question;
import org.hydrobuild.model.TrainedModel;
import org.hydrobuild.series.Dataset;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Explains a flood, and validates the model again so that its report takes the explanation in. */
final class Explain {
    private static final String ORIGIN = "origin.txt";

    @Option(names = "--flood", paramLabel = "TIMES", description = "When the flood peaks (default: the test period).")
    private @Nullable String flood;

    @Option(names = "--variable", paramLabel = "NAME", description = "The target to explain (default: each).")
    private @Nullable String variable;

    @Option(names = "--lead", paramLabel = "SPAN", description = "The lead to explain (default: the shortest).")
    private @Nullable String lead;

    @Option(names = "--basin", paramLabel = "ID", description = "The basin, if there are several.")
    private @Nullable String basin;

    @Option(names = "--method", paramLabel = "NAME", description = "lrp or gradients (default: lrp if dense).")
    private @Nullable String method;

    /** A model that misses its gates is explained all the same, since that is when the question is asked most. */
    void run(Project project, Data data, ModelJar jar, int threads, Host host) throws IOException {
        Question question = new Question(
                flood == null ? null : Period.parse(flood),
                variable,
                lead == null ? null : Span.parse(lead),
                basin,
                method == null ? null : Method.parse(method));
        for (ModelSpec spec : project.specs(host)) {
            ModelFolder folder = project.folder(spec.model());
            Explained explained = explain(question, spec, project, data, threads, host);
            AtomicFiles.delete(Explained.folderIn(folder.path()));
            explained.write(folder.path());
            AtomicFiles.update(Explained.folderIn(folder.path()).resolve(ORIGIN), origin(spec, folder));
            new Validate(project, data, jar, threads, host).validate(spec);
            explained.log().forEach(line -> host.conclude("  " + line));
            host.conclude("  Explanation: " + Explained.folderIn(folder.path()) + ", and in the report");
        }
    }

    private static Explained explain(
            Question question, ModelSpec spec, Project project, Data data, int threads, Host host) throws IOException {
        String name = spec.model();
        TrainedModel trained =
                new TrainedModels(project.folder(name).trained()).current().withSpec(spec);
        Dataset dataset = data.reader(spec.watershed(), project, host)
                .read(name, spec.watershed())
                .dataset();
        Data.requireUnchanged(name, trained.provenance().dataChecksums(), dataset);
        try {
            return new Explained(question.answer(trained, dataset, new CpuEngine(threads)));
        } catch (HydroException e) {
            throw new HydroException("cannot explain \"" + name + "\": " + e.getMessage(), e);
        }
    }

    /** Removes an explanation that is of other weights or another flood window, or that was never finished. */
    static void discardIfStale(ModelSpec spec, ModelFolder folder) throws IOException {
        Path explanation = Explained.folderIn(folder.path());
        Path origin = explanation.resolve(ORIGIN);
        if (!Files.isRegularFile(origin) || !Files.readString(origin).equals(origin(spec, folder))) {
            AtomicFiles.delete(explanation);
        }
    }

    private static String origin(ModelSpec spec, ModelFolder folder) throws IOException {
        return new TrainedModels(folder.trained()).currentKey() + "\n" + spec.evaluation() + "\n";
    }
}
