package org.hydrobuild.engine.dl4j.layer;

import java.util.ArrayList;
import java.util.List;
import org.hydrobuild.engine.Architecture;
import org.hydrobuild.engine.NeededSteps;
import org.hydrobuild.engine.SizedLayer;
import org.nd4j.linalg.api.ndarray.INDArray;

/** An architecture as a chain of operations over one flat array of parameters. */
public final class Network {
    private final Architecture architecture;
    private final Chain chain;

    public Network(Architecture architecture, DeviceMemory memory) {
        this.architecture = architecture;
        NeededSteps needed = HostBatch.neededSteps(architecture);
        List<Operation> operations = new ArrayList<>();
        for (int index = 0; index < architecture.layers().size(); index++) {
            operations.add(new LastSteps(needed.steps(index).length));
            operations.add(operation(architecture.layers().get(index), index, memory));
        }
        operations.add(new LastSteps(architecture.outputSteps()));
        chain = new Chain(operations);
    }

    private static Operation operation(SizedLayer layer, int index, DeviceMemory memory) {
        return switch (layer.type()) {
            case DENSE -> BuiltInLayer.dense((SizedLayer.Dense) layer, memory);
            case LSTM ->
                ((SizedLayer.Lstm) layer).recurrentDropout() > 0
                        ? new Recurrence(layer, index, memory, LstmCell::new)
                        : BuiltInLayer.lstm((SizedLayer.Lstm) layer, memory);
            case GRU -> new Recurrence(layer, index, memory, GruCell::new);
            case TEMPORAL_BLOCK -> new TemporalBlock((SizedLayer.TemporalBlock) layer, memory);
            case REPEAT -> new Repeat(((SizedLayer.Repeat) layer).times());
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
