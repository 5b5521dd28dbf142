package org.hydrobuild.engine.dl4j.layer;

import java.util.List;
import org.deeplearning4j.nn.workspace.LayerWorkspaceMgr;
import org.hydrobuild.engine.Parameter;
import org.nd4j.linalg.api.ndarray.INDArray;

/** The device memory that a network's operations share. */
public record DeviceMemory(WeightLayout layout, INDArray parameters, INDArray gradient, LayerWorkspaceMgr workspaces) {
    INDArray valuesOf(List<Parameter> neighbours) {
        return layout.view(parameters, neighbours);
    }

    INDArray gradientOf(List<Parameter> neighbours) {
        return layout.view(gradient, neighbours);
    }
}
