package org.hydrobuild.engine.dl4j.layer;

import java.util.ArrayList;
import java.util.List;
import org.hydrobuild.engine.Architecture;
import org.hydrobuild.engine.NeededSteps;
import org.hydrobuild.engine.Node;
import org.nd4j.linalg.api.ndarray.INDArray;

/** An architecture as a chain of operations over one flat array of parameters. */
public final class Network {
    private final Architecture architecture;
    private final Chain chain;

    public Network(Architecture architecture, DeviceMemory memory) {
        this.architecture = architecture;
        NeededSteps needed = HostBatch.neededSteps(architecture);
        List<Operation> operations = new ArrayList<>();
        for (int index = 0; index < architecture.nodes().size(); index++) {
            operations.add(new LastSteps(needed.steps(index).length));
            operations.add(operation(architecture.nodes().get(index), index, memory));
        }
        operations.add(new LastSteps(architecture.outputSteps()));
        chain = new Chain(operations);
    }

    private static Operation operation(Node node, int index, DeviceMemory memory) {
        return switch (node.type()) {
            case DENSE -> BuiltInLayer.dense((Node.Dense) node, memory);
            case LSTM ->
                ((Node.Lstm) node).recurrentDropout() > 0
                        ? new Recurrence(node, index, memory, LstmCell::new)
                        : BuiltInLayer.lstm((Node.Lstm) node, memory);
            case GRU -> new Recurrence(node, index, memory, GruCell::new);
            case TEMPORAL_BLOCK -> new TemporalBlock((Node.TemporalBlock) node, memory);
            case REPEAT -> new Repeat(((Node.Repeat) node).times());
            case DROPOUT -> new Dropout(index);
        };
    }

    public INDArray forward(HostBatch batch) {
        INDArray input =
                Sequences.upload(batch.inputs(), architecture.steps(), batch.samples(), architecture.features());
        return chain.forward(input, batch);
    }

    /** Fills {@link DeviceMemory#gradient()}, and returns the gradient by the inputs. */
    public INDArray backward(INDArray byOutputs) {
        return chain.backward(byOutputs);
    }
}
