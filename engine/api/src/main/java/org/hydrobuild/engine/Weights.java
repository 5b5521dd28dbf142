package org.hydrobuild.engine;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** Tensors by name, in the names and layouts of {@link SizedLayer#parameters()}. Gradients take the same form. */
public record Weights(Map<String, Tensor> tensors) {
    public Weights {
        tensors = Collections.unmodifiableMap(new LinkedHashMap<>(tensors));
    }

    public Tensor get(String name) {
        Tensor tensor = tensors.get(name);
        if (tensor == null) {
            throw new IllegalArgumentException("no tensor " + name + " among " + tensors.keySet());
        }
        return tensor;
    }
}
