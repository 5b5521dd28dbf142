package org.hydrobuild.engine.dl4j;

import java.util.List;
import org.hydrobuild.engine.Node;
import org.hydrobuild.engine.Parameter;
import org.nd4j.linalg.activations.Activation;
import org.nd4j.linalg.api.ndarray.INDArray;

/** Two causal convolutions beside one of width one, all DL4J's own. */
final class TemporalBlock implements Stage {
    private final Stage convolutions;
    private final Stage skip;
    private final Stage relu;

    TemporalBlock(Node.TemporalBlock node, Storage storage) {
        List<Parameter> own = node.parameters();
        convolutions = new Chain(List.of(
                StockLayer.convolution(own.subList(0, 2), node.dilation(), Activation.RELU, storage),
                StockLayer.convolution(own.subList(2, 4), node.dilation(), Activation.RELU, storage)));
        skip = StockLayer.convolution(own.subList(4, 6), 1, Activation.IDENTITY, storage);
        relu = StockLayer.relu(storage);
    }

    @Override
    public INDArray forward(INDArray input, HostBatch batch) {
        return relu.forward(convolutions.forward(input, batch).addi(skip.forward(input, batch)), batch);
    }

    @Override
    public INDArray backward(INDArray gradient) {
        INDArray bySum = relu.backward(gradient);
        return convolutions.backward(bySum).addi(skip.backward(bySum));
    }
}
