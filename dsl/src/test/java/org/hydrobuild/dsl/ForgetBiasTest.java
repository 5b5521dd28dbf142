package org.hydrobuild.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ForgetBiasTest {
    @ParameterizedTest
    @ValueSource(strings = {"3", "-0.5", "0..4", "-1.5..2.25", "1.0E-5"})
    void isWrittenAsItIsRead(String text) {
        assertThat(ForgetBias.parse(text)).hasToString(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"4..0", "0..", "high", "1e999"})
    void refusesWhatIsNoFiniteRange(String text) {
        assertThatThrownBy(() -> ForgetBias.parse(text)).isInstanceOf(HydroException.class);
    }

    @Test
    void spreadsTheUnitsEvenly() {
        assertThat(IntStream.range(0, 4)
                        .mapToDouble(unit -> ForgetBias.parse("0..4").ofUnit(unit, 4)))
                .containsExactly(0.5, 1.5, 2.5, 3.5);
        assertThat(ForgetBias.of(3).ofUnit(1, 7)).isEqualTo(3);
    }
}
