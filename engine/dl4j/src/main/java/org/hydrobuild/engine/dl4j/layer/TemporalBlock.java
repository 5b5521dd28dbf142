package org.hydrobuild.engine.dl4j.layer;

import java.util.List;
import org.hydrobuild.engine.Parameter;
import org.hydrobuild.engine.SizedLayer;
import org.nd4j.linalg.activations.Activation;
import org.nd4j.linalg.api.ndarray.INDArray;

/** Two causal convolutions beside one of width one, all DL4J's own. */
final class TemporalBlock implements Operation {
    private final Operation convolutions;
    private final Operation skip;
    private final Operation relu;

    TemporalBlock(SizedLayer.TemporalBlock layer, DeviceMemory memory) {
        List<Parameter> own = layer.parameters();
        convolutions = new Chain(List.of(
                BuiltInLayer.convolution(own.subList(0, 2), layer.dilation(), Activation.RELU, memory),
                BuiltInLayer.convolution(own.subList(2, 4), layer.dilation(), Activation.RELU, memory)));
        skip = BuiltInLayer.convolution(own.subList(4, 6), 1, Activation.IDENTITY, memory);
        relu = BuiltInLayer.relu(memory);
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
