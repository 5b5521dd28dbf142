package org.hydrobuild.training.fit;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hydrobuild.model.head.TargetScale;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.Series;
import org.hydrobuild.series.sample.Output;
import org.hydrobuild.series.statistics.Moments;
import org.hydrobuild.training.checkpoint.Wire;

/**
 * The score that trials are ranked by. Their own losses cannot be compared: scaling and loss change the number, and a
 * longer look-back loses more samples to gaps. So it is the RMSE of the level in the target's unit, over the standard
 * deviation of what was observed (RSR), on the validation values that every trial predicts; and of that the mean over
 * basins, targets and leads.
 */
public final class TrialScorer {
    /** The issue times that count, for each basin, target and lead. */
    private final SortedMap<String, BitSet> issues;

    private final String digest;

    private TrialScorer(Map<String, BitSet> issues) {
        this.issues = new TreeMap<>(issues);
        digest = Wire.digest(this::writeTo);
    }

    /** Of all the validation values that one setup predicts. */
    public static TrialScorer of(TrainingSetup setup) {
        Map<String, BitSet> issues = new HashMap<>();
        for (TrainingSplit split : setup.splits()) {
            SampleSet set = Objects.requireNonNull(split.validation());
            List<Output> outputs = split.data().layout().outputs();
            BitSet[][] byBasin = new BitSet[split.data().basins().size()][outputs.size()];
            for (int basin = 0; basin < byBasin.length; basin++) {
                for (int output = 0; output < outputs.size(); output++) {
                    byBasin[basin][output] = new BitSet();
                    issues.put(key(split.data().basins().get(basin), outputs.get(output)), byBasin[basin][output]);
                }
            }
            for (int sample = 0; sample < set.size(); sample++) {
                for (int output = 0; output < outputs.size(); output++) {
                    if (!Float.isNaN(set.part(sample).targets().value(set.issue(sample), output))) {
                        byBasin[set.basin(sample)][output].set(set.issue(sample));
                    }
                }
            }
        }
        return new TrialScorer(issues);
    }

    private static String key(Basin basin, Output output) {
        return basin.id() + "\n" + output.channel().variable() + "\n" + output.lead();
    }

    /** Of the values that both have. */
    public TrialScorer shared(TrialScorer other) {
        Map<String, BitSet> both = new HashMap<>();
        issues.forEach((key, own) -> {
            BitSet copy = (BitSet) own.clone();
            copy.and(other.issues.getOrDefault(key, new BitSet()));
            both.put(key, copy);
        });
        return new TrialScorer(both);
    }

    public long size() {
        return issues.values().stream().mapToLong(BitSet::cardinality).sum();
    }

    public String digest() {
        return digest;
    }

    /** Whether each network of a setup has observations to be scored on that vary. */
    public boolean canScore(TrainingSetup setup) {
        return setup.splits().stream()
                .allMatch(split -> tally(split.data(), Objects.requireNonNull(split.validation()))
                        .scored()
                        .findAny()
                        .isPresent());
    }

    Tally tally(NetworkData data, SampleSet validation) {
        return new Tally(data, validation);
    }

    /** The errors of one network after one epoch. */
    final class Tally {
        private final SampleSet set;

        private final List<List<Errors>> byBasin;

        private Tally(NetworkData data, SampleSet set) {
            this.set = set;
            List<TargetScale> scales = data.network().scales();
            byBasin = data.basins().stream()
                    .map(basin -> scales.stream()
                            .map(scale -> new Errors(
                                    basin, scale, issues.getOrDefault(key(basin, scale.output()), new BitSet())))
                            .toList())
                    .toList();
        }

        /** Takes a head's values for the issue times up to a sample's own. */
        void add(int sample, float[] values) {
            List<Errors> errors = byBasin.get(set.basin(sample));
            int count = values.length / errors.size();
            for (int at = values.length - 1; at >= 0; at--) {
                errors.get(at % errors.size()).add(set.issue(sample) - (count - 1 - at / errors.size()), values[at]);
            }
        }

        private Stream<Errors> scored() {
            return byBasin.stream().flatMap(List::stream).filter(errors -> errors.variation > 0);
        }

        double score() {
            List<Errors> scored = scored().toList();
            double sum = 0;
            for (Errors errors : scored) {
                sum += Math.sqrt(errors.squares / errors.variation);
            }
            return sum / scored.size();
        }
    }

    /** The errors at one gauge and lead. */
    private static final class Errors {
        private final Basin basin;
        private final Series series;
        private final TargetScale scale;
        private final BitSet issues;
        /** The sum of the observations' squared distances from their mean. */
        private final double variation;

        private double squares;

        Errors(Basin basin, TargetScale scale, BitSet issues) {
            Output output = scale.output();
            this.basin = basin;
            series = basin.series(output.channel().variable());
            this.scale = scale;
            this.issues = issues;
            double[] observed = issues.stream()
                    .mapToDouble(issue -> series.observed(issue + output.lead()))
                    .toArray();
            boolean varies = Arrays.stream(observed).anyMatch(value -> value != observed[0]);
            double deviation = varies ? Moments.deviation(observed) : 0;
            variation = deviation * deviation * observed.length;
        }

        void add(int issue, float scaled) {
            if (issue >= 0 && issues.get(issue)) {
                double error = scale.level(scaled, basin, issue)
                        - series.observed(issue + scale.output().lead());
                squares += error * error;
            }
        }
    }

    public void writeTo(Wire.Out out) throws IOException {
        out.writeInt(issues.size());
        for (Map.Entry<String, BitSet> entry : issues.entrySet()) {
            out.text(entry.getKey());
            out.bytes(entry.getValue().toByteArray());
        }
    }

    public static TrialScorer readFrom(Wire.In in) throws IOException {
        return new TrialScorer(in.map(() -> BitSet.valueOf(in.bytes())));
    }
}
