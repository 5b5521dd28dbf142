package org.hydrobuild.evaluation.report.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.evaluation.report.page.Block;
import org.hydrobuild.evaluation.report.page.Chart;
import org.hydrobuild.evaluation.report.page.Plot;
import org.hydrobuild.runtime.HydroModel;
import org.hydrobuild.runtime.LearningCurve;
import org.hydrobuild.text.Phrases;

/** The loss of each network, epoch by epoch. */
public final class LearningSection {
    private static final int CHARTS_UNFOLDED = 3;

    private LearningSection() {}

    public static List<Block> of(HydroModel model) {
        List<LearningCurve> curves = model.learningCurves();
        List<Span> leads = model.signature().leads();
        List<Chart> charts = new ArrayList<>();
        for (int index = 0; index < curves.size(); index++) {
            if (!curves.get(index).epochs().isEmpty()) {
                String title = curves.size() == 1 ? "Learning curve" : "Network for lead " + leads.get(index);
                charts.add(chart(model.spec(), curves.get(index), title));
            }
        }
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
        Plot.Axis loss = spec.mixtureComponents() > 0
                ? Plot.Axis.linear("Negative log-likelihood (scaled target)")
                : new Plot.Axis(spec.training().loss().name() + " loss (scaled target)", "log");
        Plot plot = Plot.overCounts("Epoch", epochs.size(), loss)
                .line("Training", "observed", epochs.stream().mapToDouble(LearningCurve.Epoch::trainLoss));
        DoubleStream validation =
                epochs.stream().mapToDouble(epoch -> Objects.requireNonNullElse(epoch.validationLoss(), Double.NaN));
        boolean validated = epochs.stream().anyMatch(epoch -> epoch.validationLoss() != null);
        if (validated) {
            plot.line("Validation", "predicted", validation);
        }
        String caption = spec.training().refit()
                ? "The model was then trained again on the whole training period for "
                        + Phrases.count(curve.keptEpoch(), "epoch") + "."
                : "The model has the weights of epoch " + curve.keptEpoch() + " of " + epochs.size() + "."
                        + (validated ? "" : " With no validation data, overfitting cannot be seen here.");
        return plot.mark("kept", curve.keptEpoch()).titled(title, caption);
    }
}
