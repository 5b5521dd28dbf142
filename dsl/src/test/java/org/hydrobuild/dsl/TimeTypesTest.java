package org.hydrobuild.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDateTime;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimeTypesTest {
    @Test
    void dekadsStartOnTheFirstEleventhAndTwentyFirst() {
        LocalDateTime start = LocalDateTime.of(2020, 2, 11, 0, 0);
        assertThat(IntStream.of(-5, 1, 2, 36)
                        .mapToObj(n ->
                                Span.dekads(1).addTo(start, n).toLocalDate().toString()))
                .containsExactly("2019-12-21", "2020-02-21", "2020-03-01", "2021-02-11");
    }

    @ParameterizedTest
    @ValueSource(strings = {"15min", "6h", "1d", "1dekad", "1mo", "3mo"})
    void countingInvertsAdding(String text) {
        Span step = Span.parse(text);
        LocalDateTime start = LocalDateTime.of(1999, 12, 1, 9, 0);
        for (int count = -80; count <= 80; count++) {
            LocalDateTime time = step.addTo(start, count);
            assertThat(step.countBetween(start, time)).isEqualTo(count);
            assertThat(step.countBetween(start, time.minusMinutes(1))).isEqualTo(count - 1);
        }
    }

    @Test
    void daysAreNoWholeNumberOfMonths() {
        assertThat(Span.months(12).inSteps(Span.dekads(1))).isEqualTo(36);
        assertThatThrownBy(() -> Span.days(30).inSteps(Span.months(1)))
                .hasMessage("30d is not a whole number of steps of 1mo");
    }

    @ParameterizedTest
    @CsvSource({
        "2000..2018, 2000-01-01T00:00, 2019-01-01T00:00",
        "2020-02, 2020-02-01T00:00, 2020-03-01T00:00",
        "1998-01-01..1999-12-31, 1998-01-01T00:00, 2000-01-01T00:00",
        "2020-08-01T03:00..2020-08-02 05:00, 2020-08-01T03:00, 2020-08-02T05:01"
    })
    void aPeriodIncludesBothEnds(String text, LocalDateTime start, LocalDateTime end) {
        Period period = Period.parse(text);
        assertThat(period).isEqualTo(new Period(start, end)).isEqualTo(Period.parse(period.toString()));
    }
}
