package org.hydrobuild.runtime;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.model.BandCalibration;
import org.hydrobuild.model.Draw;
import org.hydrobuild.model.DurationRange;
import org.hydrobuild.model.InputLimit;
import org.hydrobuild.model.NetworkSpec;
import org.hydrobuild.model.TrainedModel;
import org.hydrobuild.model.Windows;
import org.hydrobuild.model.head.TargetScale;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.sample.SampleLayout;
import org.hydrobuild.series.sample.SampleReader;
import org.hydrobuild.series.sample.Usability;

/** One of a model's networks, run over one forcing. */
final class NetworkPredictor {
    /** Bounds the network outputs that are held at once, over all draws. */
    private static final int MOST_OUTPUTS = 1 << 23;

    /** What holding a result costs besides, counted in outputs. */
    private static final int RESULT_SIZE = 16;

    private final TrainedModel model;
    private final List<Draw> draws;
    private final NetworkSpec network;
    private final SampleLayout layout;
    private final List<TargetScale> scales;
    private final Basin basin;
    private final Usability usability;
    private final int[] issues;
    private final SampleReader scaled;
    private final SampleReader unscaled;
    private final List<Hydrograph> hydrographs;

    /** Selects the issue times from {@code from} up to, but without, {@code to} that the forcing allows. */
    NetworkPredictor(TrainedModel model, List<Draw> draws, Basin basin, int from, int to) {
        this.model = model;
        this.draws = draws;
        network = draws.get(0).network();
        layout = network.layout();
        scales = network.scales();
        this.basin = basin;

        usability = new Usability(layout, basin);
        issues = usability.issues(from, to);
        scaled = SampleReader.of(layout, model.scalers(), List.of(basin)).get(0);
        unscaled = network.unscaledReaders(List.of(basin)).get(0);
        BitSet unfamiliar = unfamiliarIssues();
        hydrographs = layout.outputs().stream()
                .map(output -> new Hydrograph(model, output, basin.axis(), unfamiliar))
                .toList();
    }

    boolean isEmpty() {
        return issues.length == 0;
    }

    Usability usability() {
        return usability;
    }

    List<Hydrograph> hydrographs() {
        return hydrographs;
    }

    /** Fills the hydrographs of one network's runs over several forcings. */
    static void predict(List<NetworkPredictor> runs) {
        NetworkPredictor any = runs.get(0);
        int length = any.model.spec().target().runLength();
        int outputs = any.network.body(length).outputSize() / length + RESULT_SIZE;
        int chunk = Math.max(1, MOST_OUTPUTS / runs.size() / any.draws.size() / outputs);
        int most = runs.stream().mapToInt(run -> run.issues.length).max().orElseThrow();
        for (int from = 0; from < most; from += chunk) {
            predict(runs, from, from + chunk);
        }
    }

    private static void predict(List<NetworkPredictor> all, int from, int to) {
        List<NetworkPredictor> runs =
                all.stream().filter(run -> from < run.issues.length).toList();
        List<Windows> scaled = runs.stream()
                .map(run -> run.windows(run.layout, run.scaled, from, to))
                .toList();
        List<Windows> unscaled = runs.stream()
                .map(run -> run.windows(run.network.unscaled(), run.unscaled, from, to))
                .toList();
        List<List<List<Draw.Result>>> byDraw = runs.get(0).draws.stream()
                .map(draw -> draw.predict(scaled, unscaled))
                .toList();
        for (int index = 0; index < runs.size(); index++) {
            NetworkPredictor run = runs.get(index);
            int own = index;
            List<List<Draw.Result>> results =
                    byDraw.stream().map(ofDraw -> ofDraw.get(own)).toList();
            for (int output = 0; output < run.hydrographs.size(); output++) {
                run.fill(run.hydrographs.get(output), output, run.issues(from, to), scaled.get(index), results);
            }
        }
    }

    private Windows windows(SampleLayout read, SampleReader reader, int from, int to) {
        return new Windows(read, reader, basin.axis(), model.spec().target().runLength(), issues(from, to));
    }

    private int[] issues(int from, int to) {
        return Arrays.copyOfRange(issues, from, Math.min(issues.length, to));
    }

    private void fill(Hydrograph hydrograph, int output, int[] some, Windows windows, List<List<Draw.Result>> results) {
        TargetScale scale = scales.get(output);
        BandCalibration calibration =
                model.calibration(hydrograph.variable(), scale.output().lead());
        double[][] levels = new double[draws.size()][];
        for (int i = 0; i < some.length; i++) {
            int index = windows.placeOf(i) * scales.size() + output;
            for (int draw = 0; draw < levels.length; draw++) {
                levels[draw] = levels(results.get(draw).get(windows.windowOf(i)), index, scale, some[i]);
            }
            Estimate estimate = Estimate.of(levels, model.spec().uncertainty());
            hydrograph.set(some[i], calibration == null ? estimate : estimate.calibrated(calibration, scale.floor()));
        }
    }

    /** One value of a result followed by its quantiles, in the target's unit. */
    private double[] levels(Draw.Result result, int index, TargetScale scale, int issue) {
        int quantiles = result.quantiles().length / result.values().length;
        double[] levels = new double[1 + quantiles];
        for (int at = 0; at < levels.length; at++) {
            float scaled = at == 0 ? result.values()[index] : result.quantiles()[index * quantiles + at - 1];
            levels[at] = scale.level(scaled, basin, issue);
            if (Double.isNaN(levels[at])) {
                throw new HydroException(
                        "the prediction of \"" + scale.output().channel().variable() + "\" issued at "
                                + basin.axis().format(issue)
                                + " overflows; look for inputs far outside the training range before that time");
            }
        }
        return levels;
    }

    private BitSet unfamiliarIssues() {
        BitSet flagged = new BitSet();
        if (layout.attributes().stream()
                .anyMatch(name -> model.attributeRange(name).excludes(basin.attribute(name)))) {
            flagged.set(0, basin.axis().size());
        }
        for (InputLimit limit : InputLimit.of(model, layout)) {
            double[] totals = DurationRange.over(
                    limit.seen().steps(), basin.series(limit.seen().variable()));
            for (int step = 0; step < totals.length; step++) {
                if (limit.fresh().excludes(totals[step])) {
                    flagged.set(
                            Math.max(0, step - limit.newest()),
                            Math.max(0, step - limit.outsideFrom(totals[step]) + 1));
                }
            }
        }
        BitSet unfamiliar = new BitSet();
        Arrays.stream(issues).filter(flagged::get).forEach(unfamiliar::set);
        return unfamiliar;
    }
}
