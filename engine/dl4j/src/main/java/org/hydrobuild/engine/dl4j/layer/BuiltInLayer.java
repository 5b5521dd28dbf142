package org.hydrobuild.engine.dl4j.layer;

import java.util.List;
import org.deeplearning4j.nn.api.Layer;
import org.deeplearning4j.nn.conf.ConvolutionMode;
import org.deeplearning4j.nn.conf.NeuralNetConfiguration;
import org.deeplearning4j.nn.conf.RNNFormat;
import org.deeplearning4j.nn.conf.layers.ActivationLayer;
import org.deeplearning4j.nn.conf.layers.Convolution1DLayer;
import org.deeplearning4j.nn.conf.layers.DenseLayer;
import org.deeplearning4j.nn.conf.layers.LSTM;
import org.deeplearning4j.nn.workspace.LayerWorkspaceMgr;
import org.hydrobuild.engine.Parameter;
import org.hydrobuild.engine.SizedLayer;
import org.nd4j.linalg.activations.Activation;
import org.nd4j.linalg.api.buffer.DataType;
import org.nd4j.linalg.api.ndarray.INDArray;

/** One of DL4J's own layers as an operation. */
final class BuiltInLayer implements Operation {
    /** How a layer wants its batch. */
    private enum Form {
        /** A row for each step of each sample. */
        ROWS,
        /** {@code [sample][unit][step]} in column order, so that a step is contiguous. */
        RECURRENT,
        /** {@code [sample][unit][step]} in row order. */
        CONVOLUTIONAL
    }

    private final Layer layer;
    private final Form form;
    private final LayerWorkspaceMgr workspaces;

    private BuiltInLayer(
            org.deeplearning4j.nn.conf.layers.Layer definition, Form form, List<Parameter> own, DeviceMemory memory) {
        this.form = form;
        workspaces = memory.workspaces();
        NeuralNetConfiguration configuration = new NeuralNetConfiguration();
        configuration.setLayer(definition);
        configuration.setDataType(DataType.FLOAT);
        INDArray values = own.isEmpty() ? null : asRow(memory.valuesOf(own));
        layer = definition.instantiate(configuration, List.of(), 0, values, false, DataType.FLOAT);
        if (!own.isEmpty()) {
            layer.setBackpropGradientsViewArray(asRow(memory.gradientOf(own)));
        }
    }

    private static INDArray asRow(INDArray flat) {
        return flat.reshape(1, flat.length());
    }

    static Operation dense(SizedLayer.Dense layer, DeviceMemory memory) {
        List<Parameter> own = layer.parameters();
        Activation activation = switch (layer.activation()) {
            case LINEAR, PRELU -> Activation.IDENTITY;
            case RELU -> Activation.RELU;
            case SIGMOID -> Activation.SIGMOID;
            case TANH -> Activation.TANH;
        };
        DenseLayer affine = new DenseLayer.Builder()
                .nIn(layer.inputs())
                .nOut(layer.units())
                .activation(activation)
                .build();
        Operation dense = new BuiltInLayer(affine, Form.ROWS, own.subList(0, 2), memory);
        if (layer.activation() != org.hydrobuild.dsl.Activation.PRELU) {
            return dense;
        }
        return new Chain(List.of(dense, new Prelu(own.get(2), memory)));
    }

    static Operation lstm(SizedLayer.Lstm layer, DeviceMemory memory) {
        LSTM lstm = new LSTM.Builder()
                .nIn(layer.inputs())
                .nOut(layer.units())
                .activation(Activation.TANH)
                .build();
        return new BuiltInLayer(lstm, Form.RECURRENT, layer.parameters(), memory);
    }

    /** A causal convolution, sized by its weight, which comes before its bias. */
    static Operation convolution(List<Parameter> own, int dilation, Activation activation, DeviceMemory memory) {
        List<Integer> shape = own.get(0).shape();
        Convolution1DLayer convolution = new Convolution1DLayer.Builder(shape.get(2))
                .nIn(shape.get(1))
                .nOut(shape.get(0))
                .dilation(dilation)
                .convolutionMode(ConvolutionMode.Causal)
                .rnnDataFormat(RNNFormat.NCW)
                .activation(activation)
                .build();
        return new BuiltInLayer(convolution, Form.CONVOLUTIONAL, own, memory);
    }

    static Operation relu(DeviceMemory memory) {
        return new BuiltInLayer(new ActivationLayer(Activation.RELU), Form.ROWS, List.of(), memory);
    }

    @Override
    public INDArray forward(INDArray input, HostBatch batch) {
        // Told that it is not training, a layer may overwrite its input. None of these has a dropout to switch on.
        return fromLayer(layer.activate(toLayer(input), true, workspaces), input.size(0));
    }

    @Override
    public INDArray backward(INDArray gradient) {
        return fromLayer(layer.backpropGradient(toLayer(gradient), workspaces).getSecond(), gradient.size(0));
    }

    private INDArray toLayer(INDArray sequence) {
        return switch (form) {
            case ROWS -> Sequences.rows(sequence);
            case RECURRENT -> sequence.permute(1, 2, 0).dup('f');
            case CONVOLUTIONAL -> sequence.permute(1, 2, 0).dup('c');
        };
    }

    private INDArray fromLayer(INDArray values, long steps) {
        return form == Form.ROWS
                ? Sequences.ofRows(values, steps)
                : values.permute(2, 0, 1).dup('c');
    }
}
