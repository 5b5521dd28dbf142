package org.hydrobuild.engine.dl4j;

import java.util.List;
import java.util.function.Supplier;
import org.deeplearning4j.nn.workspace.ArrayType;
import org.deeplearning4j.nn.workspace.LayerWorkspaceMgr;
import org.nd4j.linalg.api.memory.MemoryWorkspace;
import org.nd4j.linalg.api.memory.MemoryWorkspaceManager;
import org.nd4j.linalg.api.memory.conf.WorkspaceConfiguration;
import org.nd4j.linalg.api.memory.enums.AllocationPolicy;
import org.nd4j.linalg.api.memory.enums.LearningPolicy;
import org.nd4j.linalg.api.memory.enums.SpillPolicy;
import org.nd4j.linalg.factory.Nd4j;

/**
 * The device memory of one pass, used again by the next. Outside a workspace ND4J frees an array only when the garbage
 * collector happens to run, by which time a GPU may be full.
 */
final class Workspaces {
    private static final String PASS = "hydro-pass";
    private static final String TIME_STEP = "hydro-time-step";
    private static final WorkspaceConfiguration GROWING = WorkspaceConfiguration.builder()
            .initialSize(0)
            .overallocationLimit(0.05)
            .policyAllocation(AllocationPolicy.OVERALLOCATE)
            .policyLearning(LearningPolicy.FIRST_LOOP)
            .policySpill(SpillPolicy.REALLOCATE)
            .build();

    final LayerWorkspaceMgr forLayers = LayerWorkspaceMgr.builder()
            .defaultWorkspace(PASS, GROWING)
            .with(ArrayType.RNN_FF_LOOP_WORKING_MEM, TIME_STEP, GROWING)
            .with(ArrayType.RNN_BP_LOOP_WORKING_MEM, TIME_STEP, GROWING)
            .noWorkspaceFor(ArrayType.FF_CACHE)
            .build();

    /** No array made by the pass may outlive it. */
    <T> T during(Supplier<T> pass) {
        try (MemoryWorkspace unused = Nd4j.getWorkspaceManager().getAndActivateWorkspace(GROWING, PASS)) {
            return pass.get();
        }
    }

    /** Workspaces belong to a thread; another learner on this one makes them anew. */
    void release() {
        MemoryWorkspaceManager manager = Nd4j.getWorkspaceManager();
        for (String name : List.of(TIME_STEP, PASS)) {
            if (manager.checkIfWorkspaceExists(name)) {
                manager.destroyWorkspace(manager.getWorkspaceForCurrentThread(name));
            }
        }
    }
}
