package org.hydrobuild.engine;

import java.util.Collection;
import java.util.Objects;
import java.util.Set;
import org.hydrobuild.dsl.Training;

/**
 * How gradients become an update. First {@code l1 * sign(w) + 2 * l2 * w} is added to the gradient of each
 * {@link Parameter.Role#WEIGHT}; then all gradients together are scaled down to the norm {@code clip}; then the
 * optimiser steps as PyTorch's does by default.
 *
 * @param clip infinite for no clipping
 * @param weightDecay for AdamW alone, on every tensor
 * @param frozen layers, such as {@code lstm0}, whose tensors and moments stay as they are and count in no norm
 */
public record UpdateRule(
        Training.Optimizer optimizer, double clip, double l1, double l2, double weightDecay, Set<String> frozen) {
    private static final double ADAMW_DECAY = 0.01;

    public UpdateRule {
        frozen = Set.copyOf(frozen);
    }

    public UpdateRule(Training.Optimizer optimizer, double clip, double l1, double l2, double weightDecay) {
        this(optimizer, clip, l1, l2, weightDecay, Set.of());
    }

    public static UpdateRule of(Training.Optimizer optimizer) {
        return new UpdateRule(
                optimizer, Double.POSITIVE_INFINITY, 0, 0, optimizer == Training.Optimizer.ADAMW ? ADAMW_DECAY : 0);
    }

    public static UpdateRule of(Training training) {
        UpdateRule plain = of(training.optimizer());
        return new UpdateRule(
                training.optimizer(),
                Objects.requireNonNullElse(training.clip(), plain.clip()),
                training.l1(),
                training.l2(),
                Objects.requireNonNullElse(training.weightDecay(), plain.weightDecay()));
    }

    public UpdateRule freezing(Collection<String> layers) {
        return new UpdateRule(optimizer, clip, l1, l2, weightDecay, Set.copyOf(layers));
    }

    /** Whether the tensor of this name belongs to a frozen layer. */
    public boolean freezes(String tensor) {
        return frozen.stream().anyMatch(layer -> tensor.startsWith(layer + "."));
    }
}
