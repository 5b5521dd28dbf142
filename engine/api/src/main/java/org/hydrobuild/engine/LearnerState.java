package org.hydrobuild.engine;

import java.util.LinkedHashMap;
import java.util.Map;

/** All that training needs to go on exactly where it was: the weights, both moments, and the updates made. */
public record LearnerState(Weights weights, Weights firstMoment, Weights secondMoment, long updates) {
    /** The state before the first update. */
    public static LearnerState start(Weights weights) {
        Map<String, Tensor> zeros = new LinkedHashMap<>();
        weights.tensors()
                .forEach((name, tensor) ->
                        zeros.put(name, new Tensor(tensor.shape(), new float[tensor.data().length])));
        return new LearnerState(weights, new Weights(zeros), new Weights(zeros), 0);
    }
}
