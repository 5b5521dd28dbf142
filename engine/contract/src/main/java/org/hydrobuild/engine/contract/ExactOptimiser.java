package org.hydrobuild.engine.contract;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.hydrobuild.dsl.Training;
import org.hydrobuild.engine.Architecture;
import org.hydrobuild.engine.Parameter;
import org.hydrobuild.engine.Tensor;
import org.hydrobuild.engine.UpdateRule;
import org.hydrobuild.engine.Weights;

/** An {@link UpdateRule} in double precision, as PyTorch's manual gives each optimiser. Tensors lie end to end. */
final class ExactOptimiser {
    private final Architecture architecture;
    private final UpdateRule rule;
    final double[] weights;
    private final boolean[] penalised;
    private final boolean[] frozen;
    final double[] first;
    final double[] second;
    private double momenta = 1;
    private int updates;
    private boolean torch1;

    ExactOptimiser(Architecture architecture, UpdateRule rule, Weights start) {
        this.architecture = architecture;
        this.rule = rule;
        weights = flatten(start);
        first = new double[weights.length];
        second = new double[weights.length];
        penalised = new boolean[weights.length];
        frozen = new boolean[weights.length];
        int at = 0;
        for (Parameter parameter : architecture.parameters()) {
            int size = Tensor.sizeOf(parameter.shape());
            Arrays.fill(penalised, at, at + size, parameter.role() == Parameter.Role.WEIGHT);
            String layer = parameter.name().split("\\.", 2)[0];
            Arrays.fill(frozen, at, at + size, rule.frozen().contains(layer));
            at += size;
        }
    }

    /** PyTorch's Nadam counted the present momentum twice until 2023 (its pull request 92699). */
    ExactOptimiser withPyTorch1Fault() {
        torch1 = true;
        return this;
    }

    /** The present weights, rounded to floats. */
    Weights tensors() {
        Map<String, Tensor> tensors = new LinkedHashMap<>();
        int at = 0;
        for (Parameter parameter : architecture.parameters()) {
            int size = Tensor.sizeOf(parameter.shape());
            tensors.put(parameter.name(), new Tensor(parameter.shape(), PyTorchCase.narrow(weights, at, size)));
            at += size;
        }
        return new Weights(tensors);
    }

    double[] flatten(Weights tensors) {
        return architecture.parameters().stream()
                .flatMapToDouble(parameter -> Arrays.stream(
                        ExactNetwork.widen(tensors.get(parameter.name()).data())))
                .toArray();
    }

    void step(Weights gradients, double rate) {
        double[] g = flatten(gradients);
        double squares = 0;
        for (int i = 0; i < g.length; i++) {
            double penalty = penalised[i] ? rule.l1() * Math.signum(weights[i]) + 2 * rule.l2() * weights[i] : 0;
            g[i] = frozen[i] ? 0 : g[i] + penalty;
            squares += g[i] * g[i];
        }
        double scale = Math.min(1, rule.clip() / Math.sqrt(squares));
        updates++;
        double now = 0.9 * (1 - 0.5 * Math.pow(0.96, 0.004 * updates));
        double next = 0.9 * (1 - 0.5 * Math.pow(0.96, 0.004 * (updates + 1)));
        momenta *= now;
        for (int i = 0; i < g.length; i++) {
            g[i] *= scale;
            first[i] = 0.9 * first[i] + 0.1 * g[i];
            second[i] = 0.999 * second[i] + 0.001 * g[i] * g[i];
            double direction = rule.optimizer() == Training.Optimizer.NADAM
                    ? next * first[i] / (1 - momenta * next * (torch1 ? now : 1)) + (1 - now) * g[i] / (1 - momenta)
                    : first[i] / (1 - Math.pow(0.9, updates));
            if (rule.optimizer() == Training.Optimizer.ADAMW && !frozen[i]) {
                weights[i] *= 1 - rate * rule.weightDecay();
            }
            weights[i] -= rate * direction / (Math.sqrt(second[i] / (1 - Math.pow(0.999, updates))) + 1e-8);
        }
    }
}
