package org.hydrobuild.engine.dl4j;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.hydrobuild.dsl.HydroException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The messages are written after those in ND4J's and JavaCPP's sources; none comes from a GPU. */
class OutOfMemoryTest {
    private static Object fail(int samples, String message) {
        return OutOfMemory.advise(samples, () -> {
            throw new IllegalStateException("Op [matmul] execution failed", new RuntimeException(message));
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Failed to allocate 4096 bytes from DEVICE [0] memory",
                "Allocation failed: [[DEVICE] allocation failed; Error code: [2]]",
                "Can't allocate [DEVICE] special memory: 4096",
                "Physical memory usage is too high: physicalBytes (9G) > maxPhysicalBytes (8G)"
            })
    void suggestsHalfTheBatch(String message) {
        assertThatThrownBy(() -> fail(256, message))
                .isInstanceOf(HydroException.class)
                .hasMessageContainingAll("256 samples", "`batch: 128`", message);
        assertThatThrownBy(() -> fail(1, message)).hasMessageContaining("fewer units");
    }

    @Test
    void leavesOtherFaultsAlone() {
        assertThatThrownBy(() -> fail(256, "[DEVICE] deallocation failed")).isInstanceOf(IllegalStateException.class);
    }
}
