package org.hydrobuild.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.spark.SparkConf;
import org.junit.jupiter.api.Test;

/** The invoker project spark-search runs a real cluster. */
class SparkClusterTest {
    @Test
    void theUsersSettingsAreKeptBesideHydros() {
        Path jar = Path.of("hydro.jar");
        SparkConf conf = SparkCluster.configuration(
                Map.of(
                        "spark.executor.extraJavaOptions",
                        "-Xss2m",
                        "spark.jars",
                        "own.jar",
                        "spark.ui.enabled",
                        "true"),
                List.of(jar));
        assertThat(conf.get("spark.executor.extraJavaOptions"))
                .isEqualTo("--add-modules=jdk.incubator.vector -XX:PerMethodTrapLimit=1000000 -Xss2m");
        assertThat(conf.get("spark.jars")).isEqualTo(jar.toUri() + ",own.jar");
        assertThat(conf.get("spark.ui.enabled")).isEqualTo("true");
    }
}
