package org.hydrobuild.engine.dl4j;

import java.util.ArrayList;
import java.util.List;
import org.hydrobuild.engine.Architecture;
import org.hydrobuild.engine.Node;
import org.hydrobuild.engine.Weights;
import org.nd4j.linalg.api.ndarray.INDArray;

/** An architecture as a chain of stages over one flat array of parameters. */
final class Network {
    private final Architecture architecture;
    private final Layout layout;
    private final INDArray parameters;
    private final INDArray gradient;
    private final Chain chain;

    Network(Architecture architecture, Layout layout, Weights weights, Scratch scratch) {
        this.architecture = architecture;
        this.layout = layout;
        parameters = layout.upload(weights);
        gradient = Sequences.zeros(parameters.length());
        Storage storage = new Storage(layout, parameters, gradient, scratch.forLayers());
        List<Reach> reaches = Reach.of(architecture);
        List<Stage> stages = new ArrayList<>();
        for (int index = 0; index < reaches.size(); index++) {
            stages.add(new LastSteps(reaches.get(index).needed()));
            stages.add(stage(architecture.nodes().get(index), index, storage));
        }
        stages.add(new LastSteps(architecture.outputSteps()));
        chain = new Chain(stages);
    }

    private static Stage stage(Node node, int index, Storage storage) {
        if (node instanceof Node.Dense dense) {
            return StockLayer.dense(dense, storage);
        }
        if (node instanceof Node.Lstm lstm) {
            return lstm.recurrentDropout() > 0
                    ? new Recurrence(lstm, index, storage, LstmCell::new)
                    : StockLayer.lstm(lstm, storage);
        }
        if (node instanceof Node.Gru gru) {
            return new Recurrence(gru, index, storage, GruCell::new);
        }
        if (node instanceof Node.TemporalBlock block) {
            return new TemporalBlock(block, storage);
        }
        if (node instanceof Node.Repeat repeat) {
            return new Repeat(repeat.times());
        }
        if (node instanceof Node.Dropout) {
            return new Dropout(index);
        }
        throw new IllegalArgumentException("no Deeplearning4j form of " + node);
    }

    INDArray forward(HostBatch batch) {
        INDArray input =
                Sequences.upload(batch.inputs(), architecture.steps(), batch.samples(), architecture.features());
        return chain.forward(input, batch);
    }

    /** Fills {@link #gradient()}, and returns the gradient by the inputs. */
    INDArray backward(INDArray byOutputs) {
        return chain.backward(byOutputs);
    }

    Layout layout() {
        return layout;
    }

    INDArray parameters() {
        return parameters;
    }

    INDArray gradient() {
        return gradient;
    }

    void release() {
        parameters.close();
        gradient.close();
    }
}
