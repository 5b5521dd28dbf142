package org.hydrobuild.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ElasticBinsTest {
    private static List<Integer> hourly(Span length) {
        return new Scheme.Elastic(
                        List.of("rain"), length, Span.hours(6), Span.days(365), Span.days(30), Offset.ISSUE_TIME, false)
                .widths(Span.hours(1));
    }

    @Test
    void hasThePublishedCounts() {
        assertThat(hourly(Span.days(7))).hasSize(27);
        assertThat(hourly(Span.days(365))).hasSize(69);
    }

    @Test
    void hasThePublishedWidths() {
        assertThat(hourly(Span.days(365))).startsWith(1, 1, 1, 1, 1, 1, 2, 2, 2, 2, 3, 3, 3, 4);
    }

    @Test
    void keepsABinThatEndsExactlyAtTheLookBack() {
        assertThat(hourly(Span.hours(8))).containsExactly(1, 1, 1, 1, 1, 1, 2);
        assertThat(hourly(Span.hours(7))).containsExactly(1, 1, 1, 1, 1, 1);
    }
}
