package org.hydrobuild.runtime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.engine.Inputs;
import org.hydrobuild.engine.Predictor;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.Series;
import org.hydrobuild.series.sample.Channel;
import org.hydrobuild.series.sample.Need;
import org.hydrobuild.series.sample.Output;
import org.hydrobuild.series.sample.SampleLayout;
import org.hydrobuild.series.sample.SampleReader;
import org.hydrobuild.series.sample.Scaler;
import org.hydrobuild.series.sample.StepCount;
import org.hydrobuild.series.sample.Usability;

/** One of a model's networks, run over one forcing. */
final class NetworkRun {
    private final SampleLayout layout;
    private final Basin basin;
    private final Usability usability;
    private final int[] issues;

    /** Selects the issue times from {@code first} to {@code last} that the forcing allows. */
    NetworkRun(SampleLayout layout, Basin basin, int first, int last) {
        this.layout = layout;
        this.basin = basin;
        usability = new Usability(layout, basin);
        issues = IntStream.rangeClosed(first, last)
                .filter(issue -> usability.obstacleAt(issue) == null)
                .toArray();
    }

    boolean isEmpty() {
        return issues.length == 0;
    }

    Optional<String> obstacleAt(int issue) {
        return Optional.ofNullable(usability.obstacleAt(issue)).map(obstacle -> usability.explain(obstacle, issue));
    }

    List<Hydrograph> predict(Predictor predictor, TrainedModel model, Signature signature) {
        SampleReader reader =
                SampleReader.of(layout, model.scalers(), List.of(basin)).get(0);
        float[] scaled = predictor.predict(new Inputs() {
            @Override
            public int size() {
                return issues.length;
            }

            @Override
            public void read(int sample, float[] into, int offset, int stepStride, int featureStride) {
                reader.read(issues[sample], into, offset, stepStride, featureStride);
            }
        });
        BitSet unfamiliar = unfamiliarIssues(model);
        List<Hydrograph> hydrographs = new ArrayList<>();
        for (int index = 0; index < layout.outputs().size(); index++) {
            Output output = layout.outputs().get(index);
            Signature.Output declared =
                    signature.outputs().get(index % signature.outputs().size());
            double[] levels = levels(scaled, index, model.scalers().target(output.channel()), declared.kind());
            hydrographs.add(new Hydrograph(
                    declared, output.lead(), basin.axis(), levels, unfamiliar, model.range(declared.name())));
        }
        return hydrographs;
    }

    private double[] levels(float[] scaled, int index, Scaler scaler, Kind kind) {
        Channel.Measured channel = layout.outputs().get(index).channel();
        double[] levels = new double[basin.axis().size()];
        Arrays.fill(levels, Double.NaN);
        for (int sample = 0; sample < issues.length; sample++) {
            int issue = issues[sample];
            double base = channel.changeOver() == 0
                    ? 0
                    : basin.series(channel.variable()).value(issue);
            double level =
                    base + scaler.restore(scaled[sample * layout.outputs().size() + index]);
            if (!Double.isFinite(level)) {
                throw new HydroException("the prediction of \"" + channel.variable() + "\" issued at "
                        + basin.axis().format(issue)
                        + " overflows; look for inputs far outside the training range before that time");
            }
            levels[issue] = kind.neverNegative() ? Math.max(0, level) : level;
        }
        return levels;
    }

    private BitSet unfamiliarIssues(TrainedModel model) {
        BitSet unfamiliar = new BitSet();
        for (Need need : layout.needs()) {
            Series series = basin.series(need.variable());
            Range range = model.range(need.variable());
            StepCount outside = new StepCount(series.size(), index -> range.excludes(series.value(index)));
            Arrays.stream(issues)
                    .filter(issue -> outside.any(issue + need.oldest(), issue + need.newest()))
                    .forEach(unfamiliar::set);
        }
        return unfamiliar;
    }
}
