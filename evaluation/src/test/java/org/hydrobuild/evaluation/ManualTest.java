package org.hydrobuild.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Evaluation;
import org.hydrobuild.dsl.FlowClass;
import org.hydrobuild.dsl.FlowSignature;
import org.hydrobuild.dsl.Gate;
import org.hydrobuild.dsl.Metric;
import org.junit.jupiter.api.Test;

class ManualTest {
    private static String manual() throws IOException {
        return Files.readString(Path.of("../docs/scores.md"));
    }

    @Test
    void namesEveryMetricClassSignatureAndKey() throws IOException {
        Stream<Object> constants = Stream.<Object[]>of(Metric.values(), FlowClass.values(), FlowSignature.values())
                .flatMap(Arrays::stream);
        Stream<Object> keys = Stream.of(
                        Gate.class,
                        Evaluation.Predictions.class,
                        Evaluation.Floods.class,
                        Evaluation.WarningLevel.class)
                .flatMap(type -> Arrays.stream(type.getRecordComponents()))
                .map(key -> key.getName());
        assertThat(manual())
                .contains(Stream.concat(constants, keys)
                        .map(name -> "`" + name + "`")
                        .toList());
    }

    @Test
    void itsExamplesAreSoundDefinitions() throws IOException {
        SyntheticRiver river = SyntheticRiver.daily();
        assertThat(Pattern.compile("```yaml\n(.*?)```", Pattern.DOTALL)
                        .matcher(manual())
                        .results())
                .isNotEmpty()
                .allSatisfy(example -> {
                    Matcher periods = Pattern.compile("periods: \\{(.*)}\n").matcher(example.group(1));
                    river.periods = periods.find() ? periods.group(1) : "train: 2019, test: 2020";
                    assertThat(river.spec(periods.replaceFirst("")).gates()).isNotEmpty();
                });
    }
}
