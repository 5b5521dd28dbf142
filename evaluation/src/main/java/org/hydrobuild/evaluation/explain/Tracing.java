package org.hydrobuild.evaluation.explain;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.Period;
import org.hydrobuild.engine.Engine;
import org.hydrobuild.evaluation.hindcast.Hindcast;
import org.hydrobuild.evaluation.hindcast.PredictedSeries;
import org.hydrobuild.evaluation.observed.ObservedGauge;
import org.hydrobuild.evaluation.observed.Steps;
import org.hydrobuild.model.NetworkSpec;
import org.hydrobuild.model.TrainedModel;
import org.hydrobuild.model.head.TargetScale;
import org.hydrobuild.runtime.Forcing;
import org.hydrobuild.runtime.HydroModel;
import org.hydrobuild.runtime.Prediction;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.TimeAxis;
import org.hydrobuild.series.sample.Output;
import org.jspecify.annotations.Nullable;

/** Follows one output of a model back through its networks to the record. */
final class Tracing {
    private final TrainedModel model;
    private final ObservedGauge gauge;
    private final int lead;
    private final Method method;
    private final List<TrainedModel.Member> members;
    private final NetworkSpec network;
    private final TargetScale target;

    Tracing(TrainedModel model, ObservedGauge gauge, int lead, @Nullable Method chosen) {
        this.model = model;
        this.gauge = gauge;
        this.lead = lead;
        members = model.members().stream()
                .filter(all -> all.get(0).network().layout().leads().contains(lead))
                .findFirst()
                .orElseThrow();
        network = members.get(0).network();
        boolean dense = LayerwiseRelevance.appliesTo(network);
        if (chosen == Method.LRP && !dense) {
            throw new HydroException("lrp is for networks of dense layers, and this one has "
                    + (network.head().isLinear() ? "an lstm, gru or tcn" : "a head that is not linear")
                    + "; set the method to gradients, or leave it out");
        }
        method = Objects.requireNonNullElse(chosen, dense ? Method.LRP : Method.GRADIENTS);
        target = network.scales().stream()
                .filter(one -> one.output().lead() == lead
                        && one.output().channel().variable().equals(gauge.variable()))
                .findFirst()
                .orElseThrow();
        if (network.layout().inputChannels().isEmpty()) {
            throw new HydroException("the model reads no series, so there is no gauge or lag to explain a flood by");
        }
    }

    Explanation explain(int peak, Engine engine) {
        Steps window = Steps.around(peak, gauge.floodReach());
        PredictedSeries series = predict(window, peak);
        int[] steps = window.stream().filter(series::isPredicted).toArray();
        Basin basin = model.physics().addTo(gauge.basin(), model.spec());
        Samples samples = new Samples(network, basin, lead);
        List<Output> outputs = network.layout().outputs();
        double[] bases = new double[steps.length];
        double[][] slopes =
                new double[steps.length][samples.issuedAt(peak - lead).input().length];
        for (TrainedModel.Member member : members) {
            try (Attribution attribution = method == Method.LRP
                    ? new LayerwiseRelevance(member, target.scaler())
                    : new IntegratedGradients(engine, member, target)) {
                for (int at = 0; at < steps.length; at++) {
                    Samples.Pair pair = samples.issuedAt(steps[at] - lead);
                    int index = pair.outputStep() * outputs.size() + outputs.indexOf(target.output());
                    Attribution.Shares shares = attribution.share(pair.input(), pair.reference(), index);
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
                        series.predicted(steps[at]),
                        bases[at] + target.output().channel().base(basin, steps[at]),
                        samples.relevance(steps[at] - lead, slopes[at])))
                .toList();
        return new Explanation(series, peak, method, samples.inputs(), samples.lags(), moments);
    }

    private PredictedSeries predict(Steps window, int peak) {
        TimeAxis axis = gauge.axis();
        Prediction prediction = HydroModel.of(model)
                .predict(
                        Forcing.of(gauge.basin()),
                        new Period(axis.time(window.from() - lead), axis.time(window.to() - lead)));
        PredictedSeries series = Hindcast.align(
                gauge, prediction.hydrograph(gauge.variable(), axis.step().times(lead)));
        if (!series.isPredicted(peak)) {
            String why = "";
            try {
                prediction.issuedAt(axis.time(peak - lead));
            } catch (HydroException obstacle) {
                why = " (" + obstacle.getMessage() + ")";
            }
            throw new HydroException("the peak of \"" + gauge.variable() + "\" at " + gauge.time(peak)
                    + " has no prediction" + why + "; set the flood to other times");
        }
        return series;
    }
}
