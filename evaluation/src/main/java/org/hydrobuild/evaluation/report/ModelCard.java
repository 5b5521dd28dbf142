package org.hydrobuild.evaluation.report;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Split;
import org.hydrobuild.dsl.Unit;
import org.hydrobuild.dsl.Variable;
import org.hydrobuild.evaluation.hindcast.Hindcast;
import org.hydrobuild.evaluation.hindcast.ScoreFormat;
import org.hydrobuild.evaluation.hindcast.WarningEpisodes;
import org.hydrobuild.evaluation.observed.ObservedGauge;
import org.hydrobuild.evaluation.report.page.Table;
import org.hydrobuild.evaluation.report.page.TextFormat;
import org.hydrobuild.evaluation.report.section.BandSection;
import org.hydrobuild.evaluation.report.section.StormSection;
import org.hydrobuild.model.TrainedModel;
import org.hydrobuild.runtime.HydroModel;
import org.hydrobuild.runtime.Provenance;
import org.hydrobuild.runtime.Range;
import org.hydrobuild.runtime.Signature;
import org.hydrobuild.text.Decimals;

/**
 * What someone who finds a model's jar, or signs it off, needs to know, in Markdown.
 *
 * @param coordinates group, artifact and version of the jar, or nothing outside Maven
 */
public record ModelCard(HydroModel model, Summary summary, List<String> coordinates) {
    public String markdown() {
        ModelSpec spec = model.spec();
        Provenance provenance = model.provenance();
        List<String> parts = new ArrayList<>();
        parts.add("# " + TextFormat.escaped(model.name()));
        if (spec.description() != null) {
            parts.add(TextFormat.escaped(spec.description()));
        }
        parts.add(TextFormat.escaped(purpose() + " " + clock()));
        parts.add("## Inputs and outputs");
        parts.add("The lowest and highest values are those seen in training. Beyond them the model is untried.");
        parts.add(TextFormat.markdown(inputs()));
        parts.add(TextFormat.markdown(outputs()));
        warningLevels()
                .ifAny()
                .ifPresent(levels -> parts.addAll(List.of("## Warning levels", TextFormat.markdown(levels))));
        if (spec.uncertainty() != null) {
            parts.add("## Uncertainty");
            parts.add(TextFormat.escaped(BandSection.origin(spec)
                    + " Coverage, below, is the share of observations between the lowest and the highest quantile."
                    + " Each forecast carries them all in quantiles()."));
        }
        if (!model.signature().attributes().isEmpty()) {
            parts.add(
                    model.attributes().isEmpty()
                            ? "The caller also gives these attributes of the basin."
                            : "The model knows these attributes of its basin, so the caller need not give them.");
            parts.add(TextFormat.markdown(attributes()));
        }
        parts.add("## Data");
        Provenance.Parent parent = provenance.parent();
        if (parent != null && spec.fineTune() != null) {
            List<String> frozen = spec.fineTune().freeze();
            parts.add(TextFormat.escaped("Fine-tuned from the model " + parent.model()
                    + (parent.artifact() == null ? "" : " in " + parent.artifact()) + ", whose manifest has SHA-256 "
                    + parent.sha256() + ". "
                    + (frozen.isEmpty() ? "No layer was frozen." : "Frozen: " + String.join(", ", frozen) + ".")));
        }
        parts.add(TextFormat.markdown(sources()));
        parts.add(TextFormat.markdown(periods()));
        parts.add("Trained by Hydro " + provenance.hydroVersion() + " on the " + provenance.engine()
                + " engine with seed " + provenance.seed()
                + ". `model.hydro.yaml` beside this card holds every setting.");
        parts.add("## Gates");
        parts.add(summary.verdict().headline() + ".");
        summary.gates().ifAny().map(TextFormat::markdown).ifPresent(parts::add);
        parts.add("## Scores");
        parts.add(TextFormat.escaped(StormSection.brief(summary.hindcast())));
        parts.addAll(summary.weaknessesAndScores());
        parts.add("## How to load it");
        if (coordinates.size() == 3) {
            parts.add("```xml\n<dependency>\n  <groupId>" + coordinates.get(0) + "</groupId>\n  <artifactId>"
                    + coordinates.get(1) + "</artifactId>\n  <version>" + coordinates.get(2)
                    + "</version>\n</dependency>\n```");
        }
        parts.add(example());
        return String.join("\n\n", parts) + "\n";
    }

    private String purpose() {
        Signature signature = model.signature();
        List<Span> leads = signature.leads();
        return "Predicts " + String.join(", ", model.spec().target().variables()) + " in steps of " + signature.step()
                + (leads.size() == 1
                        ? ", at a lead of " + leads.get(0)
                        : ", at " + leads.size() + " leads from " + leads.get(0) + " to " + leads.get(leads.size() - 1))
                + ".";
    }

    private String clock() {
        ZoneOffset zone = model.signature().zone();
        return "Each time starts its step"
                + (zone != null
                        ? ", and is in " + ZoneId.ofOffset("UTC", zone) + " all year."
                        : summary.hindcast().hasSeveralBasins()
                                ? ", on the clock of its basin's data; they state no time zone that all share."
                                : ". The training data stated no time zone.");
    }

    /** With the counts of all basins, at the longest lead. */
    private Table warningLevels() {
        Hindcast hindcast = summary.hindcast();
        Table table = new Table("");
        hindcast.predictions().stream()
                .filter(series -> series.leadSteps() == hindcast.longestLead())
                .flatMap(series -> series.warnings(Split.TEST).stream())
                .collect(Collectors.groupingBy(WarningEpisodes::level, LinkedHashMap::new, Collectors.toList()))
                .forEach((level, basins) -> {
                    ObservedGauge gauge = basins.get(0).gauge();
                    ToLongFunction<WarningEpisodes.Outcome> count = outcome -> basins.stream()
                            .mapToLong(basin -> basin.count(outcome))
                            .sum();
                    table.row()
                            .text("Level", level.name())
                            .text("Variable", gauge.variable())
                            .number("At", Decimals.exact(level.at()) + " " + gauge.unit())
                            .text("Tolerance", level.tolerance())
                            .text("Lead", basins.get(0).series().lead())
                            .count("Test hits", count.applyAsLong(WarningEpisodes.Outcome.HIT))
                            .count("Misses", count.applyAsLong(WarningEpisodes.Outcome.MISS))
                            .count("False alarms", count.applyAsLong(WarningEpisodes.Outcome.FALSE_ALARM));
                });
        return table;
    }

    private Table inputs() {
        Table table = new Table("");
        boolean forecasts = model.signature().inputs().stream()
                .anyMatch(input -> input.ahead().amount() > 0);
        for (Signature.Input input : model.signature().inputs()) {
            variable(table, "Input", input.name(), input.kind(), input.unit())
                    .text("History needed", input.history())
                    .textIf(forecasts, "Forecast needed", input.ahead());
        }
        return table;
    }

    private Table attributes() {
        Table table = new Table("");
        for (String name : model.signature().attributes()) {
            Range range = Objects.requireNonNull(model.trainingRanges().get(TrainedModel.attributeKey(name)));
            table.row()
                    .text("Attribute", name)
                    .number("Lowest", ScoreFormat.of(range.least()))
                    .number("Highest", ScoreFormat.of(range.greatest()));
        }
        return table;
    }

    private Table outputs() {
        Table table = new Table("");
        model.signature()
                .outputs()
                .forEach(output -> variable(table, "Output", output.name(), output.kind(), output.unit()));
        return table;
    }

    private Table variable(Table table, String role, String name, Kind kind, Unit unit) {
        Range range = Objects.requireNonNull(model.trainingRanges().get(name));
        return table.row()
                .text(role, name)
                .text("Kind", kind)
                .text("Unit", unit)
                .number("Lowest", ScoreFormat.bareLevel(range.least(), kind))
                .number("Highest", ScoreFormat.bareLevel(range.greatest(), kind));
    }

    private Table sources() {
        Map<String, Variable> variables = model.spec().watershed().variables();
        Table table = new Table("");
        model.provenance().dataChecksums().forEach((source, checksum) -> {
            String read = variables.entrySet().stream()
                    .filter(variable -> source.equals(variable.getValue().source()))
                    .map(Map.Entry::getKey)
                    .collect(Collectors.joining(", "));
            table.row().text("Source", source).text("Variables", read).text("SHA-256", checksum);
        });
        return table;
    }

    private Table periods() {
        Table table = new Table("");
        model.spec()
                .periods()
                .bySplit()
                .forEach((split, period) -> table.row().text("Period", split).text("Times", period));
        return table;
    }

    private String example() {
        Signature signature = model.signature();
        return "```java\nHydroModel model = HydroModel.fromClasspath(" + literal(model.name()) + ");\n"
                + "Forcing forcing = Forcing.starting(firstTime, Span.parse(" + literal(signature.step()) + "))"
                + signature.inputs().stream()
                        .map(input -> "\n        .with(" + literal(input.name()) + ", " + literal(input.unit()) + ", "
                                + input.name().replaceAll("[^\\p{L}\\p{N}]", "_") + "Values)")
                        .collect(Collectors.joining())
                + signature.attributes().stream()
                        .filter(name -> !model.attributes().containsKey(name))
                        .map(name -> "\n        .withAttribute(" + literal(name) + ", "
                                + name.replaceAll("[^\\p{L}\\p{N}]", "_") + "Value)")
                        .collect(Collectors.joining())
                + ";\nList<Forecast> forecasts = model.predict(forcing).latest();\n```";
    }

    private static String literal(Object text) {
        return "\"" + text.toString().replaceAll("[\\\\\"]", "\\\\$0").replaceAll("\\R", "\\\\n") + "\"";
    }
}
