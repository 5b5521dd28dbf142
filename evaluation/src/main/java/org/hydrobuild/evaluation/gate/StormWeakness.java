package org.hydrobuild.evaluation.gate;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.Split;
import org.hydrobuild.evaluation.hindcast.Flood;
import org.hydrobuild.evaluation.hindcast.Hindcast;
import org.hydrobuild.evaluation.hindcast.ScoreFormat;
import org.hydrobuild.text.Phrases;

/** The test floods in which a model stops rising, or falls, as their storms grow. */
public record StormWeakness(Hindcast hindcast) {
    private static final int FLOODS_NAMED = 2;

    /** Further rain gives a real river at least as much flow as the first did. Under half of that is a ceiling. */
    private static final double LEAST_GAIN_IN_FLOW = 0.5;

    /** A stage that goes with the 0.4th power of the flow still gains 0.23 from the third storm's worth. */
    private static final double LEAST_GAIN_IN_STAGE = 0.15;

    /** Whether the second or the third storm's worth of rain adds far less than it would to a river. */
    public static boolean flattens(Flood flood) {
        double gain = flood.storm().leastGain().value();
        return isOfRiver(flood)
                && gain < (flood.gauge().kind() == Kind.STAGE ? LEAST_GAIN_IN_STAGE : LEAST_GAIN_IN_FLOW);
    }

    public static boolean falls(Flood flood) {
        return isOfRiver(flood) && flood.storm().falls();
    }

    /** Rain need not raise a water temperature, or whatever else a model may predict. */
    private static boolean isOfRiver(Flood flood) {
        return flood.gauge().kind() == Kind.DISCHARGE || flood.gauge().kind() == Kind.STAGE;
    }

    /** Each flood of a period once, at the lead where its storm does most, and a fall before all else. */
    public static List<Flood> floods(Hindcast hindcast, Split period) {
        Comparator<Flood> telling = Comparator.comparing(StormWeakness::falls)
                .thenComparingDouble(flood -> flood.storm().peak(1).isDefined()
                        ? flood.storm().peak(1).value() - flood.storm().peak(0).value()
                        : Double.NEGATIVE_INFINITY)
                .thenComparingInt(flood -> flood.series().leadSteps());
        return hindcast.floods(period).stream()
                .map(leads -> Collections.max(leads, telling))
                .toList();
    }

    Optional<Weakness> find() {
        List<Flood> floods = floods(hindcast, Split.TEST);
        List<Flood> weak =
                floods.stream().filter(flood -> falls(flood) || flattens(flood)).toList();
        if (weak.isEmpty()) {
            return Optional.empty();
        }
        long falling = weak.stream().filter(StormWeakness::falls).count();
        List<String> named = weak.stream()
                .sorted(Comparator.comparing(StormWeakness::falls)
                        .thenComparingDouble(Flood::relativeHeight)
                        .reversed())
                .limit(hindcast.hasSeveralBasins() ? 0 : FLOODS_NAMED)
                .map(this::line)
                .toList();
        return Optional.of(new Weakness(
                "The model will understate a larger storm: with more rain its peak "
                        + (falling == weak.size() ? "falls" : "levels off") + " in " + weak.size() + " of "
                        + Phrases.count(floods.size(), "test flood")
                        + (falling > 0 && falling < weak.size() ? ", and even falls in " + falling : "")
                        + (named.isEmpty() ? "; see floods.csv." : ":"),
                named));
    }

    private String line(Flood flood) {
        String which = hindcast.which(flood.series());
        return flood.time() + (which.isEmpty() ? "" : " (" + which + ")") + ": 0, 1, 2 and 3 times the storm give "
                + IntStream.rangeClosed(0, 3)
                        .mapToObj(size ->
                                ScoreFormat.bareLevel(flood.storm().peak(size).value(), flood.gauge()))
                        .collect(Collectors.joining(", "))
                + " " + flood.gauge().unit();
    }
}
