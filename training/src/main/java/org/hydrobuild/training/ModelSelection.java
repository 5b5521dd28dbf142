package org.hydrobuild.training;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Period;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Training;
import org.hydrobuild.dsl.Uncertainty;
import org.hydrobuild.model.BandCalibration;
import org.hydrobuild.model.BandCalibration.Outcome;
import org.hydrobuild.model.LossCurve;
import org.hydrobuild.model.TrainedModel;
import org.hydrobuild.runtime.Estimate;
import org.hydrobuild.runtime.Forcing;
import org.hydrobuild.runtime.HydroModel;
import org.hydrobuild.runtime.Hydrograph;
import org.hydrobuild.runtime.Prediction;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.Series;
import org.hydrobuild.training.fit.FitPeriods;

/** Makes the model that is shipped out of its restarts: the best on validation or all of them, with its band calibrated. */
final class ModelSelection {
    /** With fewer values, the outer quantiles of the misses are little more than their extremes. */
    private static final int LEAST_CALIBRATION_VALUES = 30;

    private ModelSelection() {}

    /** The restarts must come from one spec and record, in the order of their seeds. */
    static TrainedModel of(List<TrainedModel> restarts, List<Basin> basins) {
        ModelSpec spec = restarts.get(0).spec();
        TrainedModel chosen = spec.training().ship() == Training.Ship.ENSEMBLE
                ? TrainedModel.ensembleOf(restarts)
                : restarts.stream()
                        .min(Comparator.comparingDouble(ModelSelection::validationLoss))
                        .orElseThrow();
        Uncertainty uncertainty = spec.uncertainty();
        if (uncertainty == null || !uncertainty.isCalibrated()) {
            return chosen;
        }
        return chosen.withCalibrations(calibrations(chosen, basins));
    }

    /** The validation loss of the epochs that a restart kept, summed over its networks; zero if there is none. */
    private static double validationLoss(TrainedModel restart) {
        double sum = 0;
        for (TrainedModel.Network network : restart.networks()) {
            LossCurve curve = network.curve();
            sum += Objects.requireNonNullElse(
                    curve.epochs().get(curve.keptEpoch() - 1).validationLoss(), 0.0);
        }
        return sum;
    }

    private static List<BandCalibration> calibrations(TrainedModel trained, List<Basin> basins) {
        ModelSpec spec = trained.spec();
        Span step = spec.watershed().step();
        Period held = Objects.requireNonNull(FitPeriods.of(spec, basins).validation());
        Period issued = new Period(spec.target().lead().last().addTo(held.start(), -1), held.end());
        HydroModel model = HydroModel.of(trained);
        List<Prediction> predictions = basins.stream()
                .map(basin -> model.predict(Forcing.of(basin), issued))
                .toList();
        List<BandCalibration> calibrations = new ArrayList<>();
        for (int output = 0; output < predictions.get(0).hydrographs().size(); output++) {
            List<Outcome> outcomes = new ArrayList<>();
            Hydrograph any = predictions.get(0).hydrographs().get(output);
            int lead = any.lead().inSteps(step);
            for (int basin = 0; basin < basins.size(); basin++) {
                Hydrograph hydrograph = predictions.get(basin).hydrographs().get(output);
                Series series = basins.get(basin).series(hydrograph.variable());
                for (int issue = 0; issue < series.size(); issue++) {
                    if (!Double.isNaN(hydrograph.value(issue) + series.observed(issue + lead))
                            && held.contains(hydrograph.axis().time(issue))) {
                        Estimate estimate = hydrograph.estimate(issue);
                        outcomes.add(
                                new Outcome(estimate.value(), estimate.quantiles(), series.observed(issue + lead)));
                    }
                }
            }
            if (outcomes.size() < LEAST_CALIBRATION_VALUES) {
                throw new HydroException("uncertainty: \"" + any.variable() + "\" has " + outcomes.size()
                        + " scored values in " + held + ", and calibration needs " + LEAST_CALIBRATION_VALUES
                        + "; lengthen the validation period");
            }
            calibrations.add(BandCalibration.fit(trained, any.variable(), lead, outcomes));
        }
        return calibrations;
    }
}
