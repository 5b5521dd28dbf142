package org.hydrobuild.runtime;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.model.BandCalibration;
import org.hydrobuild.model.Draw;
import org.hydrobuild.model.TrainedModel;
import org.hydrobuild.model.ValueRange;
import org.hydrobuild.model.Windows;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.Series;
import org.hydrobuild.series.sample.Need;
import org.hydrobuild.series.sample.Output;
import org.hydrobuild.series.sample.SampleLayout;
import org.hydrobuild.series.sample.SampleReader;
import org.hydrobuild.series.sample.Scaler;
import org.hydrobuild.series.sample.StepCount;
import org.hydrobuild.series.sample.Usability;

/** One of a model's networks, run over one forcing. */
final class NetworkRun {
    /** Bounds the network outputs that are held at once, over all draws. */
    private static final int MOST_OUTPUTS = 1 << 23;

    private final TrainedModel model;
    private final SampleLayout layout;
    private final Basin basin;
    private final Usability usability;
    private final int[] issues;
    private final int heads;

    /** Selects the issue times from {@code from} up to, but without, {@code to} that the forcing allows. */
    NetworkRun(TrainedModel model, SampleLayout layout, Basin basin, int from, int to) {
        this.model = model;
        this.layout = layout;
        this.basin = basin;
        heads = 1 + model.spec().learntQuantiles().size();
        usability = new Usability(layout, basin);
        issues = usability.issues(from, to);
    }

    boolean isEmpty() {
        return issues.length == 0;
    }

    Usability usability() {
        return usability;
    }

    List<Hydrograph> predict(List<Draw> draws) {
        SampleReader reader =
                SampleReader.of(layout, model.scalers(), List.of(basin)).get(0);
        BitSet unfamiliar = unfamiliarIssues();
        List<Hydrograph> hydrographs = layout.outputs().stream()
                .map(output -> new Hydrograph(model, output, basin.axis(), unfamiliar))
                .toList();
        int chunk = Math.max(1, MOST_OUTPUTS / draws.size() / heads / hydrographs.size());
        for (int from = 0; from < issues.length; from += chunk) {
            int[] some = Arrays.copyOfRange(issues, from, Math.min(issues.length, from + chunk));
            Windows windows = new Windows(
                    layout, reader, basin.axis(), model.spec().target().runLength(), some);
            List<float[]> scaled = draws.stream()
                    .map(draw -> windows.run(draw.predictor(), draw.dropoutKey()))
                    .toList();
            for (int output = 0; output < hydrographs.size(); output++) {
                fill(hydrographs.get(output), output, some, windows, scaled);
            }
        }
        return hydrographs;
    }

    private void fill(Hydrograph hydrograph, int index, int[] some, Windows windows, List<float[]> scaled) {
        Output output = layout.outputs().get(index);
        String variable = output.channel().variable();
        Scaler scaler = model.scalers().target(output.channel());
        double floor =
                model.spec().watershed().variable(variable).kind().neverNegative() ? 0 : Double.NEGATIVE_INFINITY;
        BandCalibration calibration = model.calibration(variable, output.lead());
        double[][] levels = new double[scaled.size()][heads];
        for (int i = 0; i < some.length; i++) {
            double base = output.channel().base(basin, some[i] + output.lead());
            int at = (windows.outputStep(i) * layout.outputs().size() + index) * heads;
            for (int draw = 0; draw < levels.length; draw++) {
                for (int head = 0; head < heads; head++) {
                    double level = base + scaler.restore(scaled.get(draw)[at + head]);
                    if (!Double.isFinite(level)) {
                        throw new HydroException("the prediction of \"" + variable + "\" issued at "
                                + basin.axis().format(some[i])
                                + " overflows; look for inputs far outside the training range before that time");
                    }
                    levels[draw][head] = Math.max(floor, level);
                }
            }
            Estimate estimate = Estimate.of(levels, model.spec().uncertainty());
            hydrograph.set(some[i], calibration == null ? estimate : new Estimate(estimate.value(), estimate.spread(), calibration.apply(estimate.value(), estimate.quantiles(), floor)));
        }
    }

    private BitSet unfamiliarIssues() {
        BitSet unfamiliar = new BitSet();
        if (layout.attributes().stream()
                .anyMatch(name -> model.attributeRange(name).excludes(basin.attribute(name)))) {
            Arrays.stream(issues).forEach(unfamiliar::set);
        }
        Map<String, StepCount> outsides = new HashMap<>();
        for (Need need : layout.needs()) {
            Series series = basin.series(need.variable());
            ValueRange range = model.range(need.variable());
            if (range.holds(series)) {
                continue;
            }
            StepCount outside = outsides.computeIfAbsent(
                    need.variable(),
                    name -> new StepCount(series.size(), index -> range.excludes(series.value(index))));
            Arrays.stream(issues)
                    .filter(issue -> outside.any(issue + need.oldest(), issue + need.newest()))
                    .forEach(unfamiliar::set);
        }
        return unfamiliar;
    }
}
