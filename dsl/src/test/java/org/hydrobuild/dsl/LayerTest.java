package org.hydrobuild.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LayerTest {
    @Test
    void everyLayerHasTheTypeOfItsName() {
        assertThat(Stream.of(Layer.class.getPermittedSubclasses()))
                .map(layer -> Layer.Type.valueOf(layer.getSimpleName().toUpperCase(Locale.ROOT)))
                .containsExactlyInAnyOrder(Layer.Type.values());
        assertThat(new Layer.Gru(4, 0).type()).isEqualTo(Layer.Type.GRU);
    }
}
