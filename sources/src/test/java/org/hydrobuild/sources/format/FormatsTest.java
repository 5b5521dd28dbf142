package org.hydrobuild.sources.format;

import static org.assertj.core.api.Assertions.assertThat;

import org.hydrobuild.dsl.Source;
import org.junit.jupiter.api.Test;

class FormatsTest {
    @Test
    void everyFormatThatADefinitionCanNameHasAReaderAndThePlainTableIsTriedLast() {
        assertThat(Formats.ALL)
                .extracting(Formats.Entry::format)
                .containsOnly(Source.Format.values())
                .endsWith(Source.Format.TABLE);
    }
}
