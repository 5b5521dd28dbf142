package org.hydrobuild.engine.cpu;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hydrobuild.engine.Architecture;
import org.hydrobuild.engine.Node;

/** Works back from the output to the steps of each node that reach it. Steps are in ascending order. */
final class NeededSteps {
    private NeededSteps() {}

    /** The steps that each node must give. */
    static int[][] of(Architecture architecture) {
        List<Node> nodes = architecture.nodes();
        int[] lengths = new int[nodes.size() + 1];
        lengths[0] = architecture.steps();
        for (int i = 0; i < nodes.size(); i++) {
            lengths[i + 1] = nodes.get(i) instanceof Node.Repeat repeat ? repeat.times() : lengths[i];
        }
        int length = lengths[nodes.size()];
        if (architecture.outputSteps() < 1 || architecture.outputSteps() > length) {
            throw new IllegalArgumentException(
                    "cannot give " + architecture.outputSteps() + " output steps from a sequence of " + length);
        }
        int[][] needed = new int[nodes.size()][];
        int[] steps =
                IntStream.range(length - architecture.outputSteps(), length).toArray();
        for (int i = nodes.size() - 1; i >= 0; i--) {
            needed[i] = steps;
            Node node = nodes.get(i);
            if (node instanceof Node.Lstm || node instanceof Node.Gru) {
                steps = IntStream.range(0, lengths[i]).toArray();
            } else if (node instanceof Node.Repeat) {
                steps = new int[] {lengths[i] - 1};
            } else if (node instanceof Node.TemporalBlock block) {
                steps = tapped(block, tapped(block, steps));
            }
        }
        return needed;
    }

    /** The steps that one of a block's convolutions reads. */
    static int[] tapped(Node.TemporalBlock block, int[] steps) {
        return Arrays.stream(steps)
                .flatMap(step -> Arrays.stream(taps(step, block.kernel(), block.dilation())))
                .filter(step -> step >= 0)
                .distinct()
                .sorted()
                .toArray();
    }

    /** The step under each tap, oldest first; -1 before the start. */
    static int[] taps(int step, int kernel, int dilation) {
        return IntStream.range(0, kernel)
                .map(tap -> (int) Math.max(-1, step - (kernel - 1L - tap) * dilation))
                .toArray();
    }
}
