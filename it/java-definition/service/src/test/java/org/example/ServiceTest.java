package org.example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.hydrobuild.runtime.HydroModel;
import org.junit.jupiter.api.Test;

class ServiceTest {
    @Test
    void findsTheModelOfAnotherModuleBeforeThereIsAJar() {
        assertEquals(
                "rain",
                HydroModel.fromClasspath("river").signature().inputs().get(0).name());
    }
}
