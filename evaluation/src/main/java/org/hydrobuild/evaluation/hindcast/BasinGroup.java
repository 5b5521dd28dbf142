package org.hydrobuild.evaluation.hindcast;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hydrobuild.dsl.Gate;
import org.hydrobuild.dsl.Metric;
import org.hydrobuild.dsl.Split;
import org.hydrobuild.evaluation.metric.Distribution;
import org.hydrobuild.evaluation.metric.Score;

/**
 * One target at one lead over one period, in all the basins that were trained on or in all that were held out.
 *
 * @param wholes one for each basin, in order of id
 */
public record BasinGroup(Gate.Group group, List<StepSubset> wholes) {

    /** The groups of a period: by target and lead, and those trained on before those held out. */
    public static List<BasinGroup> of(Hindcast hindcast, Split period) {
        Map<List<Object>, Map<Gate.Group, List<StepSubset>>> sorted = new LinkedHashMap<>();
        for (StepSubset whole : hindcast.wholes(period)) {
            PredictedSeries series = whole.series();
            sorted.computeIfAbsent(
                            List.of(series.gauge().variable(), series.leadSteps()),
                            key -> new EnumMap<>(Gate.Group.class))
                    .computeIfAbsent(hindcast.groupOf(series), key -> new ArrayList<>())
                    .add(whole);
        }
        return sorted.values().stream()
                .flatMap(groups -> groups.entrySet().stream())
                .map(group -> new BasinGroup(group.getKey(), group.getValue()))
                .toList();
    }

    /** The test period's groups at the longest lead, which is the hardest. */
    public static List<BasinGroup> tested(Hindcast hindcast) {

        return of(hindcast, Split.TEST).stream()
                .filter(group -> group.series().leadSteps() == hindcast.longestLead())
                .toList();
    }

    /** The first basin's series, which stands for the target and the lead of all. */
    public PredictedSeries series() {
        return wholes.get(0).series();
    }

    public Split period() {
        return wholes.get(0).period();
    }

    public String label() {
        return label(group);
    }

    public static String label(Gate.Group group) {
        return group == Gate.Group.TRAINED ? "trained" : "held out";
    }

    /** The scores of those basins that have one. */
    public Distribution distribution(Metric metric) {
        return Distribution.of(wholes, whole -> whole.value(metric));
    }

    /** The median of the basins that have the score, if those are most of the basins with anything to score. */
    public Score median(Metric metric) {
        Distribution scores = distribution(metric);
        return 2L * scores.size() > scored()
                ? Score.of(scores.percentile(50))
                : Score.undefined("half of the basins or more have no such score");
    }

    /** How many basins have a step with both an observation and a prediction. */
    public long scored() {
        return wholes.stream().filter(whole -> whole.size() > 0).count();
    }

    /** The basins that have an NSE, from the worst to the best. */
    public List<StepSubset> ranked() {
        return wholes.stream()
                .filter(whole -> whole.score(Metric.NSE).isDefined())
                .sorted(Comparator.comparingDouble(whole -> whole.value(Metric.NSE)))
                .toList();
    }

    public static String id(ScoredPart part) {
        return part.gauge().basin().id();
    }
}
