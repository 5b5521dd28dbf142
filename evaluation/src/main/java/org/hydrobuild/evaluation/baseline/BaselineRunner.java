package org.hydrobuild.evaluation.baseline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.hydrobuild.dsl.Baseline;
import org.hydrobuild.dsl.Conceptual;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.compiler.BpDefinition;
import org.hydrobuild.evaluation.hindcast.BaselinePair;
import org.hydrobuild.evaluation.hindcast.Hindcast;
import org.hydrobuild.evaluation.hindcast.PredictedSeries;
import org.hydrobuild.evaluation.observed.ObservedGauge;
import org.hydrobuild.physics.Calibration;
import org.hydrobuild.physics.Simulation;
import org.hydrobuild.runtime.HydroModel;
import org.hydrobuild.runtime.Prediction;
import org.hydrobuild.series.Dataset;
import org.hydrobuild.series.Series;
import org.jspecify.annotations.Nullable;

/** Runs the baselines of a model over the record that the model was scored on. */
public final class BaselineRunner {
    private final HydroModel model;
    private final ModelSpec spec;
    private final Dataset data;
    private final BaselineFitter fitter;
    private final Map<ModelSpec, HydroModel> networks = new HashMap<>();

    /** A baseline at one gauge, ready for any lead. */
    private record Fitted(
            String reads,
            UnaryOperator<PredictedSeries> beside,
            @Nullable Calibration calibration) {}

    private BaselineRunner(HydroModel model, Dataset data, BaselineFitter fitter) {
        this.model = model;
        this.data = data;
        this.fitter = fitter;
        spec = model.spec();
    }

    /** A pair for each gauge, baseline and lead, in that order. */
    public static List<BaselinePair> of(HydroModel model, Dataset data, Hindcast hindcast, BaselineFitter fitter) {
        BaselineRunner runner = new BaselineRunner(model, data, fitter);
        List<BaselinePair> all = new ArrayList<>();
        hindcast.byGauge().forEach((gauge, leads) -> {
            for (Baseline baseline : model.spec().baselines()) {
                if (baseline.predicts(gauge.variable())) {
                    Fitted fitted = runner.fit(baseline, gauge);
                    leads.forEach(series -> all.add(new BaselinePair(
                            baseline.label(), fitted.reads, series, fitted.beside.apply(series), fitted.calibration)));
                }
            }
        });
        return all;
    }

    private Fitted fit(Baseline baseline, ObservedGauge gauge) {
        String recent = "the last two observations, and rain";
        if (baseline instanceof Baseline.Persistence) {
            return new Fitted("the last observation", series -> series.with(series::lastObserved), null);
        } else if (baseline instanceof Baseline.Climatology) {
            return new Fitted("the date", series -> series.with(gauge::climatology), null);
        } else if (baseline instanceof Baseline.External external) {
            Series simulation = gauge.basin().series(external.simulation());
            return new Fitted("another program's inputs", series -> series.with(simulation::observed), null);
        } else if (baseline instanceof Baseline.Mlr mlr) {
            List<String> rain = Baseline.rainGauges(mlr.precipitation(), spec.watershed());
            return new Fitted(
                    recent, series -> series.with(new SeasonalRegression(gauge, rain, series.leadSteps())::at), null);
        } else if (baseline instanceof Baseline.Bp bp) {
            HydroModel network = networks.computeIfAbsent(
                    BpDefinition.of(spec, bp, gauge.variable()), own -> fitter.train(own, data));
            Prediction prediction = Hindcast.predict(network, gauge.basin(), spec);
            return new Fitted(
                    recent,
                    series -> Hindcast.align(gauge, prediction.hydrograph(gauge.variable(), series.lead())),
                    null);
        }
        Simulation simulation =
                new Simulation((Conceptual) baseline, spec.watershed(), gauge.variable(), gauge.basin());
        Calibration calibration = model.calibration(gauge.basin().id(), gauge.variable())
                .filter(shipped -> baseline.equals(spec.simulations().get(gauge.variable())))
                .orElseGet(() ->
                        fitter.calibrate(simulation.calibrationOn(spec.periods().train())));
        double[] flows = simulation.continuous(calibration.parameters());
        return new Fitted("weather up to the time predicted", series -> series.with(step -> flows[step]), calibration);
    }
}
