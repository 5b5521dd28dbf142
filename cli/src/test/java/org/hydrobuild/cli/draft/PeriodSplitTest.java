package org.hydrobuild.cli.draft;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.hydrobuild.dsl.Period;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.series.TimeAxis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PeriodSplitTest {
    private static String split(String first, String last, Span step) {
        Period record = Period.parse(first + ".." + last);
        TimeAxis axis = new TimeAxis(record.start(), step, (int) step.countBetween(record.start(), record.end()));
        BitSet complete = new BitSet();
        complete.set(0, axis.size());
        return PeriodSplit.of(axis, complete).bySplit().values().stream()
                .map(Draft::written)
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource({
        "1991, 2020, 1mo, 1991..2010 2011..2014 2015..2020",
        "2011-10, 2018-09, 1h, 2011-10..2016-09 2016-10..2017-09 2017-10..2018-09",
        "2009-08-20, 2014-03-10, 1d, 2010..2012 2013..2013",
        "2010-01-01T01:00, 2012-12-28, 1h, 2010..2011 2012-01-01..2012-12-28",
        "2010-01-01, 2010-04-10, 1d, 2010-01-01..2010-03-11 2010-03-12..2010-04-10",
        "2010-01-01T00:30, 2010-04-11T00:29, 1h, 2010-01-02..2010-03-11 2010-03-12..2010-04-10"
    })
    void takesWholeYearsWhereThereAreEnough(String first, String last, String step, String periods) {
        assertThat(split(first, last, Span.parse(step))).isEqualTo(periods);
    }

    @Test
    void periodsAreInOrderAndHoldMeasurementsWhateverTheGaps() {
        SplittableRandom random = new SplittableRandom(1);
        List<Span> steps =
                List.of(Span.hours(1), Span.hours(5), Span.hours(6), Span.days(1), Span.days(7), Span.months(1));
        for (int trial = 0; trial < 2000; trial++) {
            Span step = steps.get(trial % steps.size());
            int size = 60 + random.nextInt(step.followsCalendar() ? 600 : 1 << (4 + random.nextInt(9)));
            LocalDateTime start = LocalDateTime.of(1900, 1 + random.nextInt(12), 1, 0, 0)
                    .plusMinutes(step.followsCalendar() || random.nextBoolean() ? 0 : 30L * random.nextInt(48));
            TimeAxis axis = new TimeAxis(start, step, size);
            BitSet complete = new BitSet();
            while (complete.cardinality() < 60) {
                int from = random.nextInt(size);
                complete.set(from, random.nextInt(from, size) + 1);
            }
            complete.set(random.nextInt(size));

            List<Period> periods =
                    List.copyOf(PeriodSplit.of(axis, complete).bySplit().values());

            for (int i = 0; i < periods.size(); i++) {
                assertThat(PeriodSplit.count(complete, axis, periods.get(i)))
                        .as("%s of %s", periods, axis)
                        .isPositive();
                assertThat(Period.parse(Draft.written(periods.get(i)))).isEqualTo(periods.get(i));
                if (i > 0) {
                    assertThat(periods.get(i).start())
                            .isAfterOrEqualTo(periods.get(i - 1).end());
                }
            }
        }
    }
}
