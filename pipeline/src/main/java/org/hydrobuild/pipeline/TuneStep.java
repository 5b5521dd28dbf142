package org.hydrobuild.pipeline;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hydrobuild.atomic.AtomicFiles;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.compiler.Compilation;
import org.hydrobuild.dsl.compiler.Definitions;
import org.hydrobuild.dsl.search.Ranking;
import org.hydrobuild.dsl.search.Search;
import org.hydrobuild.dsl.syntax.Node;
import org.hydrobuild.dsl.syntax.Place;
import org.hydrobuild.dsl.syntax.Unbinder;
import org.hydrobuild.dsl.syntax.YamlWriter;
import org.hydrobuild.dsl.yaml.SpecYaml;
import org.hydrobuild.evaluation.export.SearchFiles;
import org.hydrobuild.evaluation.report.RankingPage;
import org.hydrobuild.pipeline.compute.TrainingLog;
import org.hydrobuild.pipeline.compute.TrainingSession;
import org.hydrobuild.pipeline.project.BuildContext;
import org.hydrobuild.pipeline.project.BuildProperties;
import org.hydrobuild.pipeline.project.DataLoader;
import org.hydrobuild.pipeline.project.ParentModels;
import org.hydrobuild.pipeline.project.Project;
import org.hydrobuild.sources.WatershedData;
import org.hydrobuild.text.Decimals;
import org.hydrobuild.text.Phrases;
import org.hydrobuild.training.search.Tuner;

/** Runs the search of each model that has one, and writes its ranking, its page and its winner. */
public record TuneStep(CompileStep compile, DataLoader data, TrainingSession.Settings settings) implements BuildStep {
    private static final int LEADERS = 5;

    @Override
    public void run(Project project, BuildContext context) throws IOException {
        List<Search> searches = compile.read(project, context, TuneStep::searches);
        List<Search> chosen = project.choose(searches, search -> search.model().model(), "with a `tune` block");
        try (TrainingSession session = new TrainingSession(settings, project, context)) {
            for (Search search : chosen) {
                tune(search, project, session, context);
            }
        }
    }

    private static Compilation<Search> searches(Definitions definitions) {
        Compilation<Search> searches = definitions.searches();
        if (searches.models().isEmpty()) {
            throw new HydroException("no model has anything to tune. Add a block such as\n"
                    + "  tune: {vary: {training.learningRate: [0.001, 0.003], training.batch: [32, 64]}}");
        }
        return searches;
    }

    /** The first spec of each set of trials that differ only in how they learn, and so ask the same of the data. */
    static List<ModelSpec> usesOfData(Search search) {
        Map<String, ModelSpec> first = new LinkedHashMap<>();
        for (Search.Trial trial : search.trials()) {
            Node use = Unbinder.fields(trial.spec(), Place.of("")).without("network", "training", "scaling");
            first.putIfAbsent(YamlWriter.inline(use), trial.spec());
        }
        return List.copyOf(first.values());
    }

    private void tune(Search search, Project project, TrainingSession session, BuildContext context)
            throws IOException {
        ModelSpec spec = search.trials().get(0).spec();
        String model = spec.model();
        Path folder = project.folder(model).tune();
        // So that a search that is cut short leaves no winner of an earlier one to be taken for its own.
        AtomicFiles.delete(folder);
        context.info(model + ": tuning on " + session.describe());
        search.trials().forEach(trial -> session.requireMemory(trial.spec()));
        WatershedData read = data.reader(spec.watershed(), project, context).read(model, spec.watershed());
        session.check(model, read, usesOfData(search));
        TrainingLog log = new TrainingLog(model, context, System::nanoTime);
        Ranking ranking = Tuner.run(
                search,
                read.dataset(),
                new ParentModels(project, context).of(spec),
                session.resources(model, read.dataset().checksums()),
                log);
        log.finished();

        Path page = folder.resolve("report.html");
        SearchFiles.trials(ranking, folder.resolve("trials.csv"));
        AtomicFiles.update(page, new RankingPage(ranking).html());
        Ranking.Entry winner = ranking.winner()
                .orElseThrow(() -> new HydroException("model \"" + model + "\" has no winner, with " + ranking.tally()
                        + ". Leave out the settings that fail, or keep more trials; " + page
                        + " says why they failed."));
        Path definition = folder.resolve("winner.hydro.yaml");
        AtomicFiles.update(definition, definition(winner, ranking));
        context.track(List.of(folder));
        context.conclude(model + ": " + ranking.tally());
        ranking.with(Ranking.Outcome.FINISHED).stream()
                .limit(LEADERS)
                .forEach(entry -> context.conclude("  RSR " + Decimals.significant(entry.score(), 4) + "  trial "
                        + entry.trial().number() + "  " + entry.trial().describe()));
        context.conclude("  Report: " + page);
        context.conclude("  Winner: " + definition);
    }

    /** The canonical spec, in which text that looks like a property has to stay text. */
    private static String definition(Ranking.Entry winner, Ranking ranking) {
        return "# The best of " + Phrases.count(ranking.entries().size(), "trial") + ", with a validation RSR of "
                + Decimals.significant(winner.score(), 4) + ":\n"
                + winner.trial().settings().entrySet().stream()
                        .map(setting -> "#   " + setting.getKey() + ": " + setting.getValue() + "\n")
                        .collect(Collectors.joining())
                + BuildProperties.escape(SpecYaml.write(winner.trial().spec()));
    }
}
