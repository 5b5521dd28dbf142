package org.hydrobuild.pipeline.compute;

import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.engine.Parameter;
import org.hydrobuild.model.NetworkSpec;

/**
 * The heap that a model's weights take in training, known before any is allocated.
 *
 * @param least the bytes that one run cannot do without, so that nothing is refused that might have fitted
 * @param ample the bytes to advise, with room for runs side by side, checkpoints and packaging
 */
record TrainingMemory(String model, long weights, long least, long ample) {
    /** The initial weights and their moments, which start as one array of zeros, and the epoch that is kept. */
    private static final int COPIES_OF_ANY_ENGINE = 3;

    /** The weights, two moments and a gradient. Other engines hold these outside the heap. */
    private static final int COPIES_OF_CPU_ENGINE = 4;

    private static final int AMPLE_COPIES = 24;

    /** @param width how many runs are under way at once */
    static TrainingMemory of(ModelSpec spec, String engine, int width) {
        LongSummaryStatistics networks = NetworkSpec.parametersOf(spec).stream()
                .mapToLong(TrainingMemory::count)
                .summaryStatistics();
        int copies = COPIES_OF_ANY_ENGINE + (engine.equals("cpu") ? COPIES_OF_CPU_ENGINE : 0);
        long least = networks.getSum() + (copies - 1) * networks.getMax();
        long ample = AMPLE_COPIES
                * Math.max(width * networks.getMax(), spec.training().restarts() * networks.getSum() / 4);
        return new TrainingMemory(spec.model(), networks.getSum(), Float.BYTES * least, Float.BYTES * ample);
    }

    private static long count(List<Parameter> tensors) {
        return tensors.stream()
                .mapToLong(tensor ->
                        tensor.shape().stream().mapToLong(size -> size).reduce(1, (a, b) -> a * b))
                .sum();
    }

    void require(Heap heap) {
        if (least > heap.bytes()) {
            throw new HydroException(String.format(
                    Locale.ROOT,
                    "model \"%s\" has %,d weights. Training them takes at least %s of memory, and the heap is %s."
                            + " Use fewer `units` under `network`, or %s.",
                    model,
                    weights,
                    new Heap(least),
                    heap,
                    heap.advice(ample)));
        }
    }
}
