package org.hydrobuild.engine.dl4j;

import java.util.ArrayList;
import java.util.List;
import org.hydrobuild.engine.Architecture;
import org.hydrobuild.engine.NeededSteps;
import org.hydrobuild.engine.Node;
import org.nd4j.linalg.api.ndarray.INDArray;

/** An architecture as a chain of stages over one flat array of parameters. */
final class Network {
    private final Architecture architecture;
    private final Chain chain;

    Network(Architecture architecture, Storage storage) {
        this.architecture = architecture;
        NeededSteps needed = HostBatch.neededSteps(architecture);
        List<Stage> stages = new ArrayList<>();
        for (int index = 0; index < architecture.nodes().size(); index++) {
            stages.add(new LastSteps(needed.steps(index).length));
            stages.add(stage(architecture.nodes().get(index), index, storage));
        }
        stages.add(new LastSteps(architecture.outputSteps()));
        chain = new Chain(stages);
    }

    private static Stage stage(Node node, int index, Storage storage) {
        return switch (node.type()) {
            case DENSE -> StockLayer.dense((Node.Dense) node, storage);
            case LSTM ->
                ((Node.Lstm) node).recurrentDropout() > 0
                        ? new Recurrence(node, index, storage, LstmCell::new)
                        : StockLayer.lstm((Node.Lstm) node, storage);
            case GRU -> new Recurrence(node, index, storage, GruCell::new);
            case TEMPORAL_BLOCK -> new TemporalBlock((Node.TemporalBlock) node, storage);
            case REPEAT -> new Repeat(((Node.Repeat) node).times());
            case DROPOUT -> new Dropout(index);
        };
    }

    INDArray forward(HostBatch batch) {
        INDArray input =
                Sequences.upload(batch.inputs(), architecture.steps(), batch.samples(), architecture.features());
        return chain.forward(input, batch);
    }

    /** Fills {@link Storage#gradient()}, and returns the gradient by the inputs. */
    INDArray backward(INDArray byOutputs) {
        return chain.backward(byOutputs);
    }
}
