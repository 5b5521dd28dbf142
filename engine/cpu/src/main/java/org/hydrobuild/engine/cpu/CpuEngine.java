package org.hydrobuild.engine.cpu;

import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.engine.Architecture;
import org.hydrobuild.engine.Engine;
import org.hydrobuild.engine.Learner;
import org.hydrobuild.engine.LearnerState;
import org.hydrobuild.engine.Predictor;
import org.hydrobuild.engine.UpdateRule;
import org.hydrobuild.engine.Weights;
import org.hydrobuild.engine.cpu.memory.Processor;

/** Trains on the processor's vector units. The number of threads changes no bit of any result. */
public final class CpuEngine implements Engine {
    private final int threads;

    /** An engine whose learners each use at most this many threads, the calling one included. */
    public CpuEngine(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("an engine needs at least one thread, not " + threads);
        }
        this.threads = threads;
    }

    /** A predictor for any JVM: it uses plain loops where the module {@code jdk.incubator.vector} is absent. */
    public static Predictor predictor(Architecture architecture, Weights weights) {
        return CpuPredictor.of(architecture, weights, Processor.HAS_VECTOR_API && Processor.HAS_FMA);
    }

    @Override
    public String name() {
        return "cpu";
    }

    @Override
    public Learner learner(Architecture architecture, UpdateRule rule, LearnerState state) {
        if (!Processor.HAS_VECTOR_API) {
            throw new HydroException("The cpu engine trains on the Java Vector API, which this JVM has not loaded. "
                    + "Start it with --add-modules jdk.incubator.vector.");
        }
        if (!Processor.HAS_FMA) {
            throw new HydroException("The cpu engine needs fused multiply-add instructions, and this JVM reports none. "
                    + "Use a HotSpot JDK built for this processor, let a virtual machine pass on its host's "
                    + "instructions, or train with -Dhydro.engine=nd4j.");
        }
        return new CpuLearner(architecture, rule, state, threads);
    }
}
