package org.hydrobuild.engine;

import java.util.List;
import org.hydrobuild.dsl.Activation;
import org.hydrobuild.dsl.ForgetBias;

/**
 * One layer with its sizes settled, as an engine sees it: a causal map from a sequence to a sequence. A vector is a
 * sequence of one step. Tensors have PyTorch's layouts.
 */
public sealed interface SizedLayer {
    /** One for each record. Use it in a switch expression with no default, which a new layer then stops compiling. */
    enum Type {
        DENSE,
        LSTM,
        GRU,
        TEMPORAL_BLOCK,
        REPEAT,
        DROPOUT
    }

    Type type();

    /** The features of each step that comes out. */
    int units();

    default List<Parameter> parameters() {
        return List.of();
    }

    /** The same affine map and activation on each step. */
    record Dense(String name, int inputs, int units, Activation activation) implements SizedLayer {
        @Override
        public Type type() {
            return Type.DENSE;
        }

        @Override
        public List<Parameter> parameters() {
            Parameter weight = Parameter.weight(name + ".weight", inputs, units, inputs);
            Parameter bias = Parameter.bias(name + ".bias", inputs, units);
            return activation == Activation.PRELU
                    ? List.of(weight, bias, new Parameter(name + ".slope", List.of(units), Parameter.Role.SLOPE, 1))
                    : List.of(weight, bias);
        }
    }

    /**
     * Gate rows are i, f, g, o, with one bias. The state starts at zero. Recurrent dropout masks the previous output
     * where it enters the gates.
     */
    record Lstm(String name, int inputs, int units, ForgetBias forgetBias, double recurrentDropout)
            implements SizedLayer {
        @Override
        public Type type() {
            return Type.LSTM;
        }

        @Override
        public List<Parameter> parameters() {
            return List.of(
                    Parameter.weight(name + ".weight_ih", units, 4 * units, inputs),
                    Parameter.weight(name + ".weight_hh", units, 4 * units, units),
                    Parameter.bias(name + ".bias", units, 4 * units));
        }
    }

    /**
     * Gate rows are r, z, n, and r multiplies the recurrent term with its bias. Recurrent dropout masks the previous
     * output where it meets {@code weight_hh}, and not where z carries it on.
     */
    record Gru(String name, int inputs, int units, double recurrentDropout) implements SizedLayer {
        @Override
        public Type type() {
            return Type.GRU;
        }

        @Override
        public List<Parameter> parameters() {
            return List.of(
                    Parameter.weight(name + ".weight_ih", units, 3 * units, inputs),
                    Parameter.weight(name + ".weight_hh", units, 3 * units, units),
                    Parameter.bias(name + ".bias_ih", units, 3 * units),
                    Parameter.bias(name + ".bias_hh", units, 3 * units));
        }
    }

    /**
     * {@code relu(relu(second(relu(first(x)))) + skip(x))}. Both convolutions pad with zeros on the left; a weight is
     * {@code [out][in][tap]}, and its last tap is the current step.
     */
    record TemporalBlock(String name, int inputs, int units, int kernel, int dilation) implements SizedLayer {
        @Override
        public Type type() {
            return Type.TEMPORAL_BLOCK;
        }

        @Override
        public List<Parameter> parameters() {
            return List.of(
                    Parameter.weight(name + ".first.weight", inputs * kernel, units, inputs, kernel),
                    Parameter.bias(name + ".first.bias", inputs * kernel, units),
                    Parameter.weight(name + ".second.weight", units * kernel, units, units, kernel),
                    Parameter.bias(name + ".second.bias", units * kernel, units),
                    Parameter.weight(name + ".skip.weight", inputs, units, inputs, 1),
                    Parameter.bias(name + ".skip.bias", inputs, units));
        }
    }

    /** The last step, {@code times} over. */
    record Repeat(int units, int times) implements SizedLayer {
        @Override
        public Type type() {
            return Type.REPEAT;
        }
    }

    /** Multiplies each value by {@link DropoutMask#factor}, for samples that have a dropout key. */
    record Dropout(int units, double rate) implements SizedLayer {
        @Override
        public Type type() {
            return Type.DROPOUT;
        }
    }
}
