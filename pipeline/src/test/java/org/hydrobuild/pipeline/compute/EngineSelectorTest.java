package org.hydrobuild.pipeline.compute;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.function.Supplier;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.engine.Architecture;
import org.hydrobuild.engine.Engine;
import org.hydrobuild.engine.Learner;
import org.hydrobuild.engine.LearnerState;
import org.hydrobuild.engine.UpdateRule;
import org.hydrobuild.engine.cpu.CpuEngine;
import org.hydrobuild.pipeline.RecordingContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** There is no GPU here: the engines called cuda are the CPU's, some with a fault built in. */
class EngineSelectorTest {
    private final RecordingContext context = new RecordingContext();

    private Engine open(String name, Supplier<Optional<Engine>> onClassPath) {
        return new EngineSelector(name, 1).open(context, onClassPath);
    }

    /** Scales one weight of the first layer. */
    private static Optional<Engine> cuda(float factor) {
        return Optional.of(new Engine() {
            @Override
            public String name() {
                return "cuda";
            }

            @Override
            public Learner learner(Architecture architecture, UpdateRule rule, LearnerState state) {
                state.weights().get("block.skip.weight").data()[0] *= factor;
                return new CpuEngine(1).learner(architecture, rule, state);
            }
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "cuda"})
    void takesAnEngineThatPassesItsCheck(String name) {
        assertThat(open(name, () -> cuda(1)).name()).isEqualTo("cuda");
        assertThat(context.log()).contains("Check passed");
    }

    @ParameterizedTest
    @ValueSource(floats = {1.01f, Float.NaN})
    void neverTrainsOnAnEngineThatComputesWrongly(float factor) {
        assertThatThrownBy(() -> open("cuda", () -> cuda(factor)))
                .isInstanceOf(HydroException.class)
                .hasMessageContainingAll("differ from the CPU engine's", "-Dhydro.engine=cpu");
        assertThat(open("auto", () -> cuda(factor)).name()).isEqualTo("cpu");
        assertThat(context.log()).contains("Turning to the cpu engine").doesNotContain("passed");
    }

    @Test
    void offersTheRedistributedLibrariesWhenTheToolkitIsMissing() {
        Supplier<Optional<Engine>> unlinked = () -> {
            throw new ServiceConfigurationError("provider", new UnsatisfiedLinkError("libcudart.so.11.0"));
        };
        assertThatThrownBy(() -> open("cuda", unlinked))
                .isInstanceOf(HydroException.class)
                .hasMessageContainingAll("libcudart.so.11.0", "-Dhydro.cuda.redist=true");
        assertThat(open("auto", unlinked).name()).isEqualTo("cpu");
        assertThat(context.log()).contains("-Dhydro.cuda.redist=true");
    }

    @Test
    void blamesTheDriverForItsOwnLibrary() {
        Supplier<Optional<Engine>> driverless = () -> {
            throw new UnsatisfiedLinkError("libjnicudart.so: libcuda.so.1: cannot open shared object file");
        };
        assertThatThrownBy(() -> open("cuda", driverless))
                .hasMessageContaining("Install the driver")
                .hasMessageNotContaining("redist");
    }

    @Test
    void takesNoOtherEngineThanTheOneNamed() {
        assertThatThrownBy(() -> open("nd4j", () -> cuda(1))).hasMessageContaining("not on the class path");
        assertThatThrownBy(() -> open("gpu", () -> cuda(1))).hasMessageContaining("auto, cpu, cuda, nd4j");
        assertThat(open("cpu", () -> cuda(1)).name()).isEqualTo("cpu");
        assertThat(open("auto", Optional::empty).name()).isEqualTo("cpu");
        assertThat(context.log()).isEmpty();
    }
}
