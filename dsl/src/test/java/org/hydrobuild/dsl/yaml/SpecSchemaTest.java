package org.hydrobuild.dsl.yaml;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.util.List;
import org.hydrobuild.dsl.compiler.SpecSchema;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The schema, judged by an independent validator. */
class SpecSchemaTest {
    private static final Schema SCHEMA =
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(SpecSchema.json());

    @Test
    void acceptsDefinitionsAndTheirCanonicalForm() {
        String canonical = SpecYaml.write(SpecYaml.read(SpecYamlTest.RIVER, "river"));
        String shorthand = """
                extends: base.yaml
                preset: tcnEd
                network: [repeat, repeat: {}]
                periods: {test: 2007}
                tune: {vary: {network: [[repeat], null], training.l1: {from: 0, to: 1}}, halving: {after: 3}}
                training: {epochs: "${epochs}", clip: null}
                """;
        for (String yaml : List.of(SpecYamlTest.RIVER, canonical, shorthand)) {
            assertThat(SCHEMA.validate(yaml, InputFormat.YAML)).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "trainig: {}",
                "training: {optimizer: sgd}",
                "training: {epochs: 0}",
                "network: [lstm]",
                "network: [lstm: {unit: 3}]",
                "watershed: {step: daily}",
                "preset: {tcn: {}, a1: {}}"
            })
    void refusesWhatHasTheWrongShape(String yaml) {
        assertThat(SCHEMA.validate(yaml, InputFormat.YAML)).isNotEmpty();
    }
}
