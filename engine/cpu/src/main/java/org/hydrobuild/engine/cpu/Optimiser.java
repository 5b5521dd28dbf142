package org.hydrobuild.engine.cpu;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hydrobuild.engine.LearnerState;
import org.hydrobuild.engine.UpdateRule;
import org.hydrobuild.engine.Weights;
import org.hydrobuild.engine.cpu.kernel.AdamStep;
import org.hydrobuild.engine.cpu.kernel.VectorUpdates;
import org.hydrobuild.engine.cpu.memory.Arena;
import org.hydrobuild.engine.cpu.memory.Matrix;
import org.hydrobuild.engine.cpu.memory.Processor;
import org.hydrobuild.engine.cpu.memory.Projection;
import org.hydrobuild.engine.cpu.memory.WeightLayout;

/**
 * Holds the weights and their moments, and turns the shards' gradients into an update. A span is summed, penalised,
 * stepped and transposed while it is in cache; only clipping, which needs the whole norm, makes that two passes.
 */
final class Optimiser {
    /** Fewer values than this are not worth a thread's waking. */
    private static final int TASK_SIZE = 1 << 14;

    private final WeightLayout layout;
    private final UpdateRule rule;
    private final WorkerPool pool;
    private final Arena arena = Arena.aligned();
    private final AdamStep step;
    private final Matrix weights;
    private final Matrix transposed;
    private final Matrix firstMoment;
    private final Matrix secondMoment;
    private final List<Matrix> shards = new ArrayList<>();
    private final WeightLayout.Span[][] tasks;
    private final WeightLayout.Span[] frozen;
    private final double[] squares;
    private final float[][] lanes;
    private final WorkerPool.Job measure = this::measure;
    private final WorkerPool.Job move = this::move;
    private int usedShards;

    Optimiser(WeightLayout layout, UpdateRule rule, LearnerState state, WorkerPool pool) {
        this.layout = layout;
        this.rule = rule;
        this.pool = pool;
        step = new AdamStep(rule, state.updates());
        weights = layout.pack(state.weights(), arena);
        firstMoment = layout.pack(state.firstMoment(), arena);
        secondMoment = layout.pack(state.secondMoment(), arena);
        transposed = arena.matrix(1, layout.transposedSize());
        tasks = group(layout.spans().stream()
                .filter(span -> !rule.freezes(span.tensor()))
                .toList());
        frozen = layout.spans().stream()
                .filter(span -> rule.freezes(span.tensor()))
                .toArray(WeightLayout.Span[]::new);
        squares = new double[tasks.length];
        lanes = new float[pool.size()][Processor.LANES];
        transposeAll();
    }

    private static WeightLayout.Span[][] group(List<WeightLayout.Span> spans) {
        List<WeightLayout.Span[]> groups = new ArrayList<>();
        int first = 0;
        for (int end = 1; end <= spans.size(); end++) {
            if (end == spans.size() || spans.get(end).at() - spans.get(first).at() >= TASK_SIZE) {
                groups.add(spans.subList(first, end).toArray(WeightLayout.Span[]::new));
                first = end;
            }
        }
        return groups.toArray(WeightLayout.Span[][]::new);
    }

    Matrix weights() {
        return weights;
    }

    Matrix transposed() {
        return transposed;
    }

    /** Includes the weights on the network's inputs, which an update leaves out. */
    void transposeAll() {
        for (Projection projection : layout.projections()) {
            for (int panel = 0; panel < projection.panels(); panel++) {
                projection.transpose(panel, weights, transposed, true);
            }
        }
    }

    /** Readies the shards of a batch. An empty batch has one, of zeros. */
    void expect(int count) {
        usedShards = Math.max(1, count);
        while (shards.size() < usedShards) {
            shards.add(arena.matrix(1, layout.size()));
        }
    }

    Matrix shard(int index) {
        return shards.get(index);
    }

    void discardGradient() {
        shards.forEach(shard -> shard.clear(0, 1));
    }

    Weights takeGradient() {
        layout.spans().forEach(this::sum);
        Weights gradient = layout.unpack(shard(0));
        discardGradient();
        return gradient;
    }

    void update(double learningRate) {
        step.advance(learningRate);
        if (clips()) {
            pool.run(tasks.length, measure);
            double total = 0;
            for (double part : squares) {
                total += part;
            }
            double norm = Math.sqrt(total);
            // An overflow must not pass for a gradient that was clipped to nothing.
            step.clipFactor = Double.isFinite(norm) ? (float) Math.min(1, rule.clip() / norm) : Float.NaN;
        }
        pool.run(tasks.length, move);
        discardFrozenGradient();
    }

    /** An update uses up the gradient of all that it moves, and the next batch adds to whatever is left. */
    private void discardFrozenGradient() {
        for (int index = 0; index < usedShards; index++) {
            Matrix shard = shard(index);
            for (WeightLayout.Span span : frozen) {
                int from = shard.offset() + span.at();
                Arrays.fill(shard.data(), from, from + span.count(), 0);
            }
        }
    }

    LearnerState state() {
        return new LearnerState(
                layout.unpack(weights), layout.unpack(firstMoment), layout.unpack(secondMoment), step.updates());
    }

    private boolean clips() {
        return Double.isFinite(rule.clip());
    }

    private void measure(int task, int worker) {
        double total = 0;
        for (WeightLayout.Span span : tasks[task]) {
            sum(span);
            penalise(span);
            total += VectorUpdates.squares(shard(0), span.at(), span.count(), lanes[worker]);
        }
        squares[task] = total;
    }

    private void move(int task, int unusedWorker) {
        for (WeightLayout.Span span : tasks[task]) {
            if (!clips()) {
                sum(span);
                penalise(span);
            }
            VectorUpdates.adam(weights, firstMoment, secondMoment, shard(0), span.at(), span.count(), step);
            Projection projection = span.projection();
            if (projection != null) {
                projection.transpose(span.panel(), weights, transposed, false);
            }
        }
    }

    private void sum(WeightLayout.Span span) {
        for (int index = 1; index < usedShards; index++) {
            VectorUpdates.drain(shard(index), shard(0), span.at(), span.count());
        }
    }

    private void penalise(WeightLayout.Span span) {
        if (span.projection() != null && (rule.l1() != 0 || rule.l2() != 0)) {
            VectorUpdates.penalise(weights, shard(0), span.at(), span.count(), (float) rule.l1(), (float) rule.l2());
        }
    }
}
