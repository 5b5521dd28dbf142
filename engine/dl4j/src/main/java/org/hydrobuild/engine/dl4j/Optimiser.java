package org.hydrobuild.engine.dl4j;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hydrobuild.dsl.Training;
import org.hydrobuild.engine.LearnerState;
import org.hydrobuild.engine.Parameter;
import org.hydrobuild.engine.UpdateRule;
import org.hydrobuild.engine.Weights;
import org.hydrobuild.engine.dl4j.layer.WeightLayout;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.learning.AdamUpdater;
import org.nd4j.linalg.learning.config.Adam;
import org.nd4j.linalg.learning.regularization.L1Regularization;
import org.nd4j.linalg.learning.regularization.L2Regularization;
import org.nd4j.linalg.learning.regularization.Regularization;
import org.nd4j.linalg.learning.regularization.WeightDecay;
import org.nd4j.linalg.ops.transforms.Transforms;

/** An {@link UpdateRule} on the flat arrays of a network. */
final class Optimiser {
    private static final double BETA1 = 0.9;
    private static final double BETA2 = 0.999;
    private static final double EPSILON = 1e-8;
    private static final double MOMENTUM_DECAY = 0.004;

    private final UpdateRule rule;
    private final WeightLayout layout;
    private final List<Regularization> penalties = new ArrayList<>();
    private final INDArray firstMoment;
    private final INDArray secondMoment;
    private long updates;

    Optimiser(UpdateRule rule, WeightLayout layout, LearnerState state) {
        this.rule = rule;
        this.layout = layout;
        firstMoment = layout.upload(state.firstMoment());
        secondMoment = layout.upload(state.secondMoment());
        updates = state.updates();
        if (rule.l1() != 0) {
            penalties.add(new L1Regularization(rule.l1()));
        }
        if (rule.l2() != 0) {
            // DL4J's penalty is half the sum of squares.
            penalties.add(new L2Regularization(2 * rule.l2()));
        }
    }

    /** Uses the gradient up. */
    void update(INDArray parameters, INDArray gradient, double learningRate) {
        penalise(parameters, gradient);
        zeroFrozen(gradient);
        clip(gradient);
        updates++;
        INDArray direction = switch (rule.optimizer()) {
            case ADAM, ADAMW -> adam(gradient);
            case NADAM -> nadam(gradient);
        };
        if (rule.optimizer() == Training.Optimizer.ADAMW) {
            new WeightDecay(rule.weightDecay(), false).apply(parameters, direction, 1, 0, 0);
        }
        zeroFrozen(direction);
        parameters.subi(direction.muli(learningRate));
    }

    private void zeroFrozen(INDArray flat) {
        for (Parameter parameter : layout.parameters()) {
            if (rule.freezes(parameter.name())) {
                layout.view(flat, List.of(parameter)).assign(0);
            }
        }
    }

    private void penalise(INDArray parameters, INDArray gradient) {
        for (Regularization penalty : penalties) {
            for (Parameter parameter : layout.parameters()) {
                if (parameter.role() == Parameter.Role.WEIGHT) {
                    List<Parameter> one = List.of(parameter);
                    penalty.apply(layout.view(parameters, one), layout.view(gradient, one), 1, 0, 0);
                }
            }
        }
    }

    /** DL4J clips layer by layer, and never all gradients together. */
    private void clip(INDArray gradient) {
        if (Double.isFinite(rule.clip())) {
            double norm = gradient.norm2Number().doubleValue();
            if (norm > rule.clip()) {
                gradient.muli(rule.clip() / norm);
            }
        }
    }

    /** DL4J adds epsilon before it corrects the second moment's bias, and PyTorch after; scaling it makes them one. */
    private INDArray adam(INDArray gradient) {
        AdamUpdater updater = new AdamUpdater(new Adam(1, BETA1, BETA2, EPSILON * Math.sqrt(secondCorrection())));
        updater.setState(Map.of(AdamUpdater.M_STATE, firstMoment, AdamUpdater.V_STATE, secondMoment), false);
        updater.applyUpdater(gradient, (int) Math.min(updates - 1, Integer.MAX_VALUE - 1), 0);
        return gradient;
    }

    /** Dozat (2016) as PyTorch has it. DL4J's has neither the momentum schedule nor the second bias correction. */
    private INDArray nadam(INDArray gradient) {
        firstMoment.muli(BETA1).addi(gradient.mul(1 - BETA1));
        secondMoment.muli(BETA2).addi(gradient.mul(gradient).muli(1 - BETA2));
        double product = 1;
        // The product soon falls below what one minus it can show.
        for (long update = 1; update <= updates && product > Math.ulp(0.25); update++) {
            product *= momentum(update);
        }
        double next = momentum(updates + 1);
        INDArray deviation =
                Transforms.sqrt(secondMoment.div(secondCorrection()), false).addi(EPSILON);
        return gradient.muli((1 - momentum(updates)) / (1 - product))
                .addi(firstMoment.mul(next / (1 - product * next)))
                .divi(deviation);
    }

    private static double momentum(long update) {
        return BETA1 * (1 - 0.5 * Math.pow(0.96, update * MOMENTUM_DECAY));
    }

    private double secondCorrection() {
        return 1 - Math.pow(BETA2, (double) updates);
    }

    LearnerState state(Weights weights) {
        return new LearnerState(weights, layout.download(firstMoment), layout.download(secondMoment), updates);
    }

    void release() {
        firstMoment.close();
        secondMoment.close();
    }
}
