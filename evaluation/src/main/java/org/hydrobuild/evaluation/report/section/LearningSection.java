package org.hydrobuild.evaluation.report.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.evaluation.report.page.Block;
import org.hydrobuild.evaluation.report.page.Chart;
import org.hydrobuild.runtime.HydroModel;
import org.hydrobuild.runtime.LearningCurve;
import org.hydrobuild.text.Phrases;

/** The loss of each network, epoch by epoch. */
public final class LearningSection {
    private static final int CHARTS_UNFOLDED = 3;

    private LearningSection() {}

    public static List<Block> of(HydroModel model) {
        List<LearningCurve> curves = model.learningCurves();
        List<Chart> charts = IntStream.range(0, curves.size())
                .filter(index -> !curves.get(index).epochs().isEmpty())
                .mapToObj(index -> chart(
                        model.spec(),
                        curves.get(index),
                        curves.size() == 1
                                ? "Learning curve"
                                : "Network for lead "
                                        + model.signature().leads().get(index)))
                .toList();
        if (charts.isEmpty()) {
            return List.of();
        }
        Block grid = new Block.Grid(charts);
        return List.of(
                charts.size() <= CHARTS_UNFOLDED
                        ? grid
                        : Block.Fold.closed("Learning curves of " + charts.size() + " networks", grid));
    }

    private static Chart chart(ModelSpec spec, LearningCurve curve, String title) {
        List<LearningCurve.Epoch> epochs = curve.epochs();
        List<Chart.Line> lines = new ArrayList<>();
        lines.add(new Chart.Line("Training", "observed", epochs.stream().mapToDouble(LearningCurve.Epoch::trainLoss)));
        boolean validated = epochs.stream().anyMatch(epoch -> epoch.validationLoss() != null);
        if (validated) {
            lines.add(new Chart.Line(
                    "Validation",
                    "predicted",
                    epochs.stream()
                            .mapToDouble(epoch -> Objects.requireNonNullElse(epoch.validationLoss(), Double.NaN))));
        }
        String caption = spec.training().refit()
                ? "The model was then trained again on the whole training period for "
                        + Phrases.count(curve.keptEpoch(), "epoch") + "."
                : "The model has the weights of epoch " + curve.keptEpoch() + " of " + epochs.size() + "."
                        + (validated ? "" : " With no validation data, overfitting cannot be seen here.");
        Chart.Axis loss = spec.mixtureComponents() > 0 ? new Chart.Axis("Negative log-likelihood (scaled target)", "linear") : new Chart.Axis(spec.training().loss().name() + " loss (scaled target)", "log");
        List<Chart.Mark> kept = List.of(new Chart.Mark("kept", curve.keptEpoch()));
        return Chart.Plot.overCounts("Epoch", epochs.size(), loss, lines, kept).titled(title, caption);
    }
}
