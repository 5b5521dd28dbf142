package org.hydrobuild.training.fit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.Period;
import org.hydrobuild.model.NetworkSpec;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.sample.Obstacle;
import org.hydrobuild.series.sample.SampleReader;
import org.hydrobuild.series.sample.Usability;

/**
 * The samples of one network in one period: each issue time that {@link Usability} allows and that has a measured
 * target in the period. Inputs may reach back before the period; targets never leave it.
 */
public final class SampleSet {
    /** One basin's part of the set; {@code unfair} marks issue times whose newest inputs look ahead. */
    record Part(SampleReader scaled, SampleReader unscaled, Targets targets, BitSet unfair) {}

    private final List<Part> parts = new ArrayList<>();
    private final NetworkSpec network;
    private final Period period;
    private final int[] basins;
    private final int[] issues;
    private final Map<String, Integer> dropped = new TreeMap<>();

    SampleSet(NetworkData data, Period period) {
        this.period = period;
        network = data.network();
        IntStream.Builder basinOf = IntStream.builder();
        IntStream.Builder issueOf = IntStream.builder();
        List<Integer> leads = data.layout().leads();
        for (Basin basin : data.basins()) {
            Targets targets = new Targets(data.network(), basin, period);
            Usability usability = new Usability(data.layout(), basin);
            BitSet unfair = new BitSet();
            int from = Math.max(0, basin.axis().indexFrom(period.start())) - Collections.max(leads);
            int to = Math.min(basin.axis().size(), basin.axis().indexFrom(period.end())) - Collections.min(leads);
            for (int issue = from; issue < to; issue++) {
                Obstacle obstacle = usability.obstacleAt(issue);
                if (obstacle == null && targets.count(issue) > 0) {
                    basinOf.add(parts.size());
                    issueOf.add(issue);
                } else {
                    dropped.merge(obstacle == null ? "with no measured target" : obstacle.summary(), 1, Integer::sum);
                    if (issue >= 0 && usability.looksAhead(issue)) {
                        unfair.set(issue);
                    }
                }
            }
            parts.add(new Part(data.scaled().get(parts.size()), data.unscaled().get(parts.size()), targets, unfair));
        }
        basins = basinOf.build().toArray();
        issues = issueOf.build().toArray();
    }

    int size() {
        return issues.length;
    }

    NetworkSpec network() {
        return network;
    }

    Period period() {
        return period;
    }

    /** The index of a sample's basin. */
    int basin(int sample) {
        return basins[sample];
    }

    Part part(int sample) {
        return parts.get(basins[sample]);
    }

    int issue(int sample) {
        return issues[sample];
    }

    /** How many samples there are, how many were dropped, and why. */
    String tally() {
        String reasons = dropped.entrySet().stream()
                .map(entry -> entry.getValue() + " " + entry.getKey())
                .collect(Collectors.joining(", "));
        return size() + " samples; dropped " + (dropped.isEmpty() ? "none" : reasons);
    }
}
