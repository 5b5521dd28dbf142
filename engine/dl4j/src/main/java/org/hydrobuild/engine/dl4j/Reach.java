package org.hydrobuild.engine.dl4j;

import java.util.List;
import org.hydrobuild.engine.Architecture;
import org.hydrobuild.engine.Node;

/**
 * How much of a node's input bears on the network's output.
 *
 * @param steps the length of the whole input
 * @param needed how many of its last steps matter
 */
record Reach(int steps, int needed) {
    /** One for each node. */
    static List<Reach> of(Architecture architecture) {
        List<Node> nodes = architecture.nodes();
        int[] steps = new int[nodes.size() + 1];
        steps[0] = architecture.steps();
        for (int index = 0; index < nodes.size(); index++) {
            steps[index + 1] = nodes.get(index) instanceof Node.Repeat repeat ? repeat.times() : steps[index];
        }
        Reach[] reaches = new Reach[nodes.size()];
        int needed = architecture.outputSteps();
        for (int index = nodes.size() - 1; index >= 0; index--) {
            needed = (int) Math.min(steps[index], inputSteps(nodes.get(index), needed));
            reaches[index] = new Reach(steps[index], needed);
        }
        return List.of(reaches);
    }

    private static long inputSteps(Node node, int outputSteps) {
        if (node instanceof Node.Dense || node instanceof Node.Dropout) {
            return outputSteps;
        }
        if (node instanceof Node.TemporalBlock block) {
            return outputSteps + 2L * (block.kernel() - 1) * block.dilation();
        }
        return node instanceof Node.Repeat ? 1 : Long.MAX_VALUE;
    }

    int first() {
        return steps - needed;
    }
}
