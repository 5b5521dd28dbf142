package org.hydrobuild.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;

class DoctorTest {
    private final StringWriter log = new StringWriter();

    @Test
    void doesNotDependOnDeeplearning4j() {
        assertThatThrownBy(() -> Class.forName("org.nd4j.linalg.factory.Nd4j"))
                .isInstanceOf(ClassNotFoundException.class);
    }

    @Test
    void doctorDescribesTheMachine() {
        PrintWriter out = new PrintWriter(log, true);
        assertThat(Hydro.execute(List.of("doctor"), out, out, false)).isZero();
        assertThat(log.toString())
                .contains(
                        "JDK: " + Runtime.version(),
                        "Cores: " + Runtime.getRuntime().availableProcessors())
                .containsPattern("Vector width: \\d+ bits")
                .containsPattern("Memory: [1-9]\\d* MiB");
    }
}
