package org.hydrobuild.engine;

import java.util.ArrayList;
import java.util.List;
import org.hydrobuild.dsl.Activation;
import org.hydrobuild.dsl.Layer;

/**
 * A network with every size settled.
 *
 * @param steps the steps of an input sample
 * @param features the features of each of them
 * @param layers the output layer included
 * @param outputSteps how many of the final layer's last steps are the output; an engine need compute nothing else
 */
public record Architecture(int steps, int features, List<SizedLayer> layers, int outputSteps) {
    public Architecture {
        layers = List.copyOf(layers);
    }

    /**
     * Sizes a definition's layers and adds the output layer. Whether or not there is a {@code repeat}, the output is
     * {@code [loss step][lead][target]}.
     */
    public static Architecture of(
            List<Layer> declared, int steps, int features, int lossSteps, int leads, int targets) {
        List<SizedLayer> layers = new ArrayList<>();
        int width = features;
        boolean repeated = false;
        for (int index = 0; index < declared.size(); index++) {
            Layer layer = declared.get(index);
            layers.addAll(sized(layer, index, width, leads));
            width = layers.get(layers.size() - 1).units();
            repeated |= layer instanceof Layer.Repeat;
        }
        layers.add(new SizedLayer.Dense("output", width, repeated ? targets : leads * targets, Activation.LINEAR));
        return new Architecture(steps, features, layers, repeated ? leads : lossSteps);
    }

    private static List<SizedLayer> sized(Layer layer, int index, int width, int leads) {
        return switch (layer.type()) {
            case DENSE -> {
                Layer.Dense dense = (Layer.Dense) layer;
                yield List.of(new SizedLayer.Dense("dense" + index, width, dense.units(), dense.activation()));
            }
            case LSTM -> {
                Layer.Lstm lstm = (Layer.Lstm) layer;
                yield List.of(new SizedLayer.Lstm(
                        "lstm" + index, width, lstm.units(), lstm.forgetBias(), lstm.recurrentDropout()));
            }
            case GRU -> {
                Layer.Gru gru = (Layer.Gru) layer;
                yield List.of(new SizedLayer.Gru("gru" + index, width, gru.units(), gru.recurrentDropout()));
            }
            case TCN -> blocksOf((Layer.Tcn) layer, "tcn" + index, width);
            case REPEAT -> List.of(new SizedLayer.Repeat(width, leads));
            case DROPOUT -> List.of(new SizedLayer.Dropout(width, ((Layer.Dropout) layer).rate()));
        };
    }

    private static List<SizedLayer> blocksOf(Layer.Tcn tcn, String name, int width) {
        List<SizedLayer> layers = new ArrayList<>();
        layers.add(new SizedLayer.Dense(name + ".entry", width, tcn.filters(), Activation.LINEAR));
        for (int block = 0; block < tcn.dilations().size(); block++) {
            int dilation = tcn.dilations().get(block);
            layers.add(new SizedLayer.TemporalBlock(
                    name + ".block" + block, tcn.filters(), tcn.filters(), tcn.kernel(), dilation));
        }
        return layers;
    }

    /** The values in one sample's output, laid out as {@code [output step][unit]}. */
    public int outputSize() {
        return outputSteps * layers.get(layers.size() - 1).units();
    }

    public List<Parameter> parameters() {
        return layers.stream().flatMap(layer -> layer.parameters().stream()).toList();
    }
}
