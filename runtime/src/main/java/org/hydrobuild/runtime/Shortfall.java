package org.hydrobuild.runtime;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hydrobuild.series.sample.Obstacle;
import org.hydrobuild.series.sample.Usability;

/** Says what a forcing lacks for a prediction: a line for each variable, with the times. */
final class Shortfall {
    private Shortfall() {}

    /** Nothing if every network can predict at this step. */
    static Optional<String> at(int issue, List<Usability> networks, Signature signature) {
        // Networks and schemes read overlapping stretches of one variable, which make one line.
        Map<List<Object>, Obstacle> merged = new LinkedHashMap<>();
        networks.stream()
                .flatMap(network -> network.obstaclesAt(issue).stream())
                .forEach(obstacle ->
                        merged.merge(List.of(obstacle.need().variable(), obstacle.cause()), obstacle, Shortfall::both));
        // A hybrid's simulation is missing because its weather is, and the caller can supply only that.
        List<Obstacle> ofInputs = merged.values().stream()
                .filter(obstacle -> signature.inputs().stream()
                        .anyMatch(input -> input.name().equals(obstacle.need().variable())))
                .toList();
        return (ofInputs.isEmpty() ? merged.values() : ofInputs)
                .stream()
                        .map(obstacle -> networks.get(0).explain(obstacle, issue))
                        .reduce((above, line) -> above + "\n" + line);
    }

    private static Obstacle both(Obstacle one, Obstacle other) {
        return new Obstacle(one.cause(), one.need().and(other.need()));
    }
}
