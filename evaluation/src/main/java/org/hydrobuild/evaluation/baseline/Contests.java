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
import org.hydrobuild.evaluation.cut.Contest;
import org.hydrobuild.evaluation.cut.Gauge;
import org.hydrobuild.evaluation.cut.Hindcast;
import org.hydrobuild.evaluation.cut.Track;
import org.hydrobuild.physics.Calibration;
import org.hydrobuild.physics.Simulation;
import org.hydrobuild.runtime.HydroModel;
import org.hydrobuild.runtime.Prediction;
import org.hydrobuild.series.Dataset;
import org.hydrobuild.series.Series;
import org.jspecify.annotations.Nullable;

/** Runs the baselines of a model over the record that the model was scored on. */
public final class Contests {
    private final HydroModel model;
    private final ModelSpec spec;
    private final Dataset data;
    private final BaselineFitter fitter;
    private final Map<ModelSpec, HydroModel> networks = new HashMap<>();

    /** A baseline at one gauge, ready for any lead. */
    private record Entrant(
            String reads,
            UnaryOperator<Track> beside,
            @Nullable Calibration calibration) {}

    private Contests(HydroModel model, Dataset data, BaselineFitter fitter) {
        this.model = model;
        this.data = data;
        this.fitter = fitter;
        spec = model.spec();
    }

    /** A contest for each gauge, baseline and lead, in that order. */
    public static List<Contest> of(HydroModel model, Dataset data, Hindcast hindcast, BaselineFitter fitter) {
        Contests contests = new Contests(model, data, fitter);
        List<Contest> all = new ArrayList<>();
        hindcast.byGauge().forEach((gauge, leads) -> {
            for (Baseline baseline : model.spec().baselines()) {
                if (baseline.predicts(gauge.variable())) {
                    Entrant entrant = contests.enter(baseline, gauge);
                    leads.forEach(track -> all.add(Contest.of(
                            baseline.label(), entrant.reads, track, entrant.beside.apply(track), entrant.calibration)));
                }
            }
        });
        return all;
    }

    private Entrant enter(Baseline baseline, Gauge gauge) {
        String recent = "the last two observations, and rain";
        if (baseline instanceof Baseline.Persistence) {
            return new Entrant("the last observation", track -> track.with(track::lastObserved), null);
        } else if (baseline instanceof Baseline.Climatology) {
            return new Entrant("the date", track -> track.with(gauge::climatology), null);
        } else if (baseline instanceof Baseline.External external) {
            Series simulation = gauge.basin().series(external.simulation());
            return new Entrant("another program's inputs", track -> track.with(simulation::observed), null);
        } else if (baseline instanceof Baseline.Mlr mlr) {
            List<String> rain = Baseline.rainGauges(mlr.precipitation(), spec.watershed());
            return new Entrant(
                    recent, track -> track.with(new SeasonalRegression(gauge, rain, track.leadSteps())::at), null);
        } else if (baseline instanceof Baseline.Bp bp) {
            HydroModel network = networks.computeIfAbsent(
                    BpDefinition.of(spec, bp, gauge.variable()), own -> fitter.train(own, data));
            Prediction prediction = Hindcast.predict(network, gauge.basin(), spec);
            return new Entrant(
                    recent,
                    track -> Hindcast.track(gauge, prediction.hydrograph(gauge.variable(), track.lead())),
                    null);
        }
        Simulation simulation =
                new Simulation((Conceptual) baseline, spec.watershed(), gauge.variable(), gauge.basin());
        Calibration calibration = model.calibration(gauge.basin().id(), gauge.variable())
                .filter(shipped -> baseline.equals(spec.simulations().get(gauge.variable())))
                .orElseGet(() ->
                        fitter.calibrate(simulation.calibrationOn(spec.periods().train())));
        double[] flows = simulation.continuous(calibration.parameters());
        return new Entrant("weather up to the time predicted", track -> track.with(step -> flows[step]), calibration);
    }
}
