package org.hydrobuild.evaluation.report.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.hydrobuild.dsl.Leads;
import org.hydrobuild.dsl.Metric;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Period;
import org.hydrobuild.dsl.Split;
import org.hydrobuild.evaluation.gate.GateResult;
import org.hydrobuild.evaluation.gate.Status;
import org.hydrobuild.evaluation.gate.Verdict;
import org.hydrobuild.evaluation.gate.Weakness;
import org.hydrobuild.evaluation.gate.Weaknesses;
import org.hydrobuild.evaluation.hindcast.Hindcast;
import org.hydrobuild.evaluation.hindcast.ScoreFormat;
import org.hydrobuild.evaluation.hindcast.ScoredPart;
import org.hydrobuild.evaluation.hindcast.StepSubset;
import org.hydrobuild.evaluation.report.page.Block;
import org.hydrobuild.evaluation.report.page.Table;
import org.hydrobuild.runtime.HydroModel;
import org.hydrobuild.runtime.Signature;
import org.hydrobuild.text.Phrases;

/**
 * The first screen of a report: the verdict, the gates, the weaknesses and a few figures.
 *
 * @param tone how the verdict is coloured: a {@link Status}, or "none" without gates
 */
public record Overview(
        String model,
        String description,
        String purpose,
        String tone,
        String headline,
        String consequence,
        List<GateResult> gates,
        List<Weakness> weaknesses,
        List<Figure> figures)
        implements Block {

    /** A score in large type. */
    record Figure(String label, String value, String detail, boolean weak) {}

    public static Overview of(HydroModel model, Hindcast hindcast, Verdict verdict) {
        ModelSpec spec = model.spec();
        return new Overview(
                model.name(),
                Objects.requireNonNullElse(spec.description(), ""),
                purpose(model),
                verdict.gates().isEmpty() ? "none" : verdict.status().toString(),
                verdict.headline(),
                consequence(verdict),
                verdict.gates().stream()
                        .sorted(Comparator.comparing(GateResult::status).reversed())
                        .toList(),
                verdict.weaknesses(),
                hindcast.hasSeveralBasins() ? BasinSection.figures(hindcast) : figures(hindcast));
    }

    private static String purpose(HydroModel model) {
        ModelSpec spec = model.spec();
        Leads leads = spec.target().lead();
        List<String> inputs =
                model.signature().inputs().stream().map(Signature.Input::name).toList();
        return (leads.last().amount() == 0 ? "Simulates " : "Predicts ")
                + Phrases.few(spec.target().variables())
                + (leads.last().amount() == 0 ? "" : " " + leads.toString().replace("..", " to ") + " ahead")
                + (inputs.isEmpty() ? "" : " from " + Phrases.few(inputs))
                + ", in steps of " + spec.watershed().step() + ". Trained on "
                + dates(spec.periods().train())
                + ", tested on " + dates(spec.periods().test()) + ".";
    }

    public static String dates(Period period) {
        return period.toString().replace("..", " to ").replace('T', ' ');
    }

    private static String consequence(Verdict verdict) {
        List<GateResult> failed = verdict.gates(Status.FAILED);
        if (!failed.isEmpty()) {
            return "The model is not packaged: " + failed.get(0).sentence() + ".";
        }
        if (verdict.gates().isEmpty()) {
            return "Nothing stops this model from being packaged, however it scores.";
        }
        return verdict.weaknesses().isEmpty()
                ? "The model may be packaged."
                : "The model may be packaged. Before relying on it, read where to take care.";
    }

    private static List<Figure> figures(Hindcast hindcast) {
        List<StepSubset> periods = hindcast.wholes(Split.TEST);
        List<Figure> figures = new ArrayList<>();
        Table.suiting(hindcast, Metric.NSE, Metric.KGE, Metric.RMSE, Metric.MAE).stream()
                .limit(3)
                .forEach(metric -> {
                    StepSubset worst = Hindcast.worst(periods, metric).orElseThrow();
                    String detail =
                            periods.size() == 1 ? "whole test period" : "test period; worst: " + hindcast.place(worst);
                    figures.add(figure(metric.title(), worst, metric, detail));
                });
        Hindcast.worst(hindcast.floodsAtWorstLead(Split.TEST), Metric.NSE)
                .ifPresent(flood ->
                        figures.add(figure("NSE, worst test flood", flood, Metric.NSE, hindcast.place(flood))));
        hindcast.floods(Split.TEST).stream()
                .filter(leads -> hindcast.longestLead() > 0)
                .max(Comparator.comparingDouble(leads -> leads.get(0).relativeHeight()))
                .flatMap(leads -> Hindcast.worst(leads, Metric.ERROR_AT_PEAK))
                .ifPresent(flood -> figures.add(
                        figure("Error at the highest test peak", flood, Metric.ERROR_AT_PEAK, hindcast.place(flood))));
        Hindcast.worstDefined(periods, Metric.COVERAGE)
                .ifPresent(period -> figures.add(figure(
                        "Inside the " + period.series().band().title(),
                        period,
                        Metric.COVERAGE,
                        periods.size() == 1 ? "whole test period" : "test period; least: " + hindcast.place(period))));
        return figures;
    }

    private static Figure figure(String label, ScoredPart part, Metric metric, String detail) {
        boolean weak = metric == Metric.NSE
                ? Weaknesses.isPoor(part)
                : metric == Metric.COVERAGE && Weaknesses.isTooNarrow(part);
        return new Figure(label, ScoreFormat.of(part, metric), detail, weak);
    }
}
