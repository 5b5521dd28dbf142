package org.hydrobuild.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class LauncherTest {
    /** The second JVM inherits the option that has it print its flags. */
    @Test
    void aPlainJvmStartsOneWithTheVectorApiAndARaisedLimitOfTraps() throws Exception {
        Process launcher = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:+PrintCommandLineFlags",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Launcher.class.getName(),
                        "doctor")
                .redirectErrorStream(true)
                .start();
        try {
            assertThat(new String(launcher.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                    .contains("-XX:PerMethodTrapLimit=1000000 ")
                    .containsPattern("Vector width: \\d+ bits")
                    .doesNotContain("Using incubator modules");
            assertThat(launcher.waitFor()).isZero();
        } finally {
            launcher.destroyForcibly();
        }
    }
}
