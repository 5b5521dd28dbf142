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
 * @param nodes the layers, the output layer included
 * @param outputSteps how many of the final node's last steps are the output; an engine need compute nothing else
 */
public record Architecture(int steps, int features, List<Node> nodes, int outputSteps) {
    public Architecture {
        nodes = List.copyOf(nodes);
    }

    /**
     * Sizes a definition's layers and adds the output layer. Whether or not there is a {@code repeat}, the output is
     * {@code [loss step][lead][target]}.
     */
    public static Architecture of(List<Layer> layers, int steps, int features, int lossSteps, int leads, int targets) {
        List<Node> nodes = new ArrayList<>();
        int width = features;
        boolean repeated = false;
        for (int index = 0; index < layers.size(); index++) {
            Layer layer = layers.get(index);
            nodes.addAll(nodesOf(layer, index, width, leads));
            width = nodes.get(nodes.size() - 1).units();
            repeated |= layer instanceof Layer.Repeat;
        }
        nodes.add(new Node.Dense("output", width, repeated ? targets : leads * targets, Activation.LINEAR));
        return new Architecture(steps, features, nodes, repeated ? leads : lossSteps);
    }

    private static List<Node> nodesOf(Layer layer, int index, int width, int leads) {
        return switch (layer.type()) {
            case DENSE -> {
                Layer.Dense dense = (Layer.Dense) layer;
                yield List.of(new Node.Dense("dense" + index, width, dense.units(), dense.activation()));
            }
            case LSTM -> {
                Layer.Lstm lstm = (Layer.Lstm) layer;
                yield List.of(
                        new Node.Lstm("lstm" + index, width, lstm.units(), lstm.forgetBias(), lstm.recurrentDropout()));
            }
            case GRU -> {
                Layer.Gru gru = (Layer.Gru) layer;
                yield List.of(new Node.Gru("gru" + index, width, gru.units(), gru.recurrentDropout()));
            }
            case TCN -> blocksOf((Layer.Tcn) layer, "tcn" + index, width);
            case REPEAT -> List.of(new Node.Repeat(width, leads));
            case DROPOUT -> List.of(new Node.Dropout(width, ((Layer.Dropout) layer).rate()));
        };
    }

    private static List<Node> blocksOf(Layer.Tcn tcn, String name, int width) {
        List<Node> nodes = new ArrayList<>();
        nodes.add(new Node.Dense(name + ".entry", width, tcn.filters(), Activation.LINEAR));
        for (int block = 0; block < tcn.dilations().size(); block++) {
            int dilation = tcn.dilations().get(block);
            nodes.add(new Node.TemporalBlock(
                    name + ".block" + block, tcn.filters(), tcn.filters(), tcn.kernel(), dilation));
        }
        return nodes;
    }

    /** The values in one sample's output, laid out as {@code [output step][unit]}. */
    public int outputSize() {
        return outputSteps * nodes.get(nodes.size() - 1).units();
    }

    public List<Parameter> parameters() {
        return nodes.stream().flatMap(node -> node.parameters().stream()).toList();
    }
}
