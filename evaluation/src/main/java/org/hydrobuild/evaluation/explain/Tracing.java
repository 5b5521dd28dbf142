package org.hydrobuild.evaluation.explain;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.Period;
import org.hydrobuild.engine.Architecture;
import org.hydrobuild.engine.Engine;
import org.hydrobuild.engine.Weights;
import org.hydrobuild.evaluation.cut.Gauge;
import org.hydrobuild.evaluation.cut.Hindcast;
import org.hydrobuild.evaluation.cut.Steps;
import org.hydrobuild.evaluation.cut.Track;
import org.hydrobuild.model.TrainedModel;
import org.hydrobuild.runtime.Forcing;
import org.hydrobuild.runtime.HydroModel;
import org.hydrobuild.runtime.Prediction;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.TimeAxis;
import org.hydrobuild.series.sample.Output;
import org.hydrobuild.series.sample.SampleLayout;
import org.hydrobuild.series.sample.Scaler;
import org.jspecify.annotations.Nullable;

/** Follows one output of a model back through its networks to the record. */
final class Tracing {
    private final TrainedModel model;
    private final Gauge gauge;
    private final int lead;
    private final Method method;
    private final SampleLayout layout;
    private final List<Weights> members;
    private final Output output;

    Tracing(TrainedModel model, Gauge gauge, int lead, @Nullable Method chosen) {
        this.model = model;
        this.gauge = gauge;
        this.lead = lead;
        boolean dense = LayerwiseRelevance.appliesTo(model.spec());
        if (chosen == Method.LRP && !dense) {
            throw new HydroException(
                    "lrp is for networks of dense layers, and this one has an lstm, gru or tcn; set the "
                            + "method to gradients, or leave it out");
        }
        method = Objects.requireNonNullElse(chosen, dense ? Method.LRP : Method.GRADIENTS);
        List<SampleLayout> layouts = SampleLayout.of(model.spec());
        layout = layouts.stream()
                .filter(one -> one.leads().contains(lead))
                .findFirst()
                .orElseThrow();
        members = IntStream.iterate(
                        layouts.indexOf(layout), at -> at < model.networks().size(), at -> at + layouts.size())
                .mapToObj(at -> model.networks().get(at).weights())
                .toList();
        output = layout.outputs().stream()
                .filter(one -> one.lead() == lead && one.channel().variable().equals(gauge.variable()))
                .findFirst()
                .orElseThrow();
        if (layout.inputChannels().isEmpty()) {
            throw new HydroException("the model reads no series, so there is no gauge or lag to explain a flood by");
        }
    }

    Explanation explain(int peak, Engine engine) {
        Steps window = Steps.around(peak, gauge.floodReach());
        Track track = predict(window, peak);
        int[] steps = window.stream().filter(track::isPredicted).toArray();
        Basin basin = model.physics().addTo(gauge.basin(), model.spec());
        Samples samples = new Samples(model, layout, basin, lead);
        Architecture architecture = TrainedModel.architecture(
                model.spec(), layout, model.spec().target().runLength());
        int heads = 1 + model.spec().learntQuantiles().size();
        double[] bases = new double[steps.length];
        double[][] slopes = new double[steps.length][layout.steps() * layout.features()];
        for (Weights member : members) {
            try (Attribution attribution = attribution(engine, architecture, member)) {
                for (int at = 0; at < steps.length; at++) {
                    Samples.Pair pair = samples.issuedAt(steps[at] - lead);
                    int index = pair.outputStep() * layout.outputs().size()
                            + layout.outputs().indexOf(output);
                    Attribution.Shares shares = attribution.share(pair.input(), pair.reference(), index * heads);
                    bases[at] += shares.base() / members.size();
                    for (int i = 0; i < slopes[at].length; i++) {
                        slopes[at][i] += shares.slopes()[i] / members.size();
                    }
                }
            }
        }
        List<Explanation.Moment> moments = IntStream.range(0, steps.length)
                .mapToObj(at -> new Explanation.Moment(
                        steps[at],
                        track.predicted(steps[at]),
                        bases[at] + output.channel().base(basin, steps[at]),
                        samples.relevance(steps[at] - lead, slopes[at])))
                .toList();
        return new Explanation(track, peak, method, samples.inputs(), samples.lags(), moments);
    }

    private Attribution attribution(Engine engine, Architecture architecture, Weights weights) {
        Scaler target = model.scalers().target(output.channel());
        return method == Method.LRP
                ? new LayerwiseRelevance(architecture, weights, target)
                : new IntegratedGradients(engine, architecture, weights, target);
    }

    private Track predict(Steps window, int peak) {
        TimeAxis axis = gauge.axis();
        Prediction prediction = HydroModel.of(model)
                .predict(
                        Forcing.of(gauge.basin()),
                        new Period(axis.time(window.from() - lead), axis.time(window.to() - lead)));
        Track track = Hindcast.track(
                gauge, prediction.hydrograph(gauge.variable(), axis.step().times(lead)));
        if (!track.isPredicted(peak)) {
            String why = "";
            try {
                prediction.issuedAt(axis.time(peak - lead));
            } catch (HydroException obstacle) {
                why = " (" + obstacle.getMessage() + ")";
            }
            throw new HydroException("the peak of \"" + gauge.variable() + "\" at " + gauge.time(peak)
                    + " has no prediction" + why + "; set the flood to other times");
        }
        return track;
    }
}
