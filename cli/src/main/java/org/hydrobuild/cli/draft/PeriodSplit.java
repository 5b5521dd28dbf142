package org.hydrobuild.cli.draft;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Period;
import org.hydrobuild.dsl.Periods;
import org.hydrobuild.series.TimeAxis;

/** Divides a record into periods by the steps that hold the target and every input, and never by their values. */
final class PeriodSplit {
    private static final double TEST_SHARE = 0.2;
    private static final double VALIDATION_SHARE = 0.12;
    private static final double LEAST_TRAINING_SHARE = 0.5;

    /** A record that lacks no more than this at either end of a year still holds that year. */
    private static final int SLACK_DAYS = 7;

    private final TimeAxis axis;
    private final BitSet complete;
    private final LocalDateTime first;
    private final LocalDateTime end;

    private PeriodSplit(TimeAxis axis, BitSet complete) {
        this.axis = axis;
        this.complete = complete;
        first = axis.time(complete.nextSetBit(0));
        end = axis.time(complete.length());
    }

    /** Whole years if there are three, and else the last 30 % for the test. */
    static Periods of(TimeAxis axis, BitSet complete) {
        PeriodSplit split = new PeriodSplit(axis, complete);
        return split.byYears().orElseGet(split::byShares);
    }

    private Optional<Periods> byYears() {
        // A record of water years keeps them.
        List<Period> years = Stream.of(1, end.plusDays(SLACK_DAYS).getMonthValue())
                .map(this::years)
                .reduce((calendar, own) -> own.size() > calendar.size() ? own : calendar)
                .orElseThrow();
        if (years.size() < 3) {
            return Optional.empty();
        }
        int total = count(join(years));
        int test = reach(years, years.size(), TEST_SHARE * total);
        int validation = years.size() < 5 ? test : reach(years, test, VALIDATION_SHARE * total);
        for (int train : List.of(validation, test)) {
            if (train > 0 && count(join(years.subList(0, train))) >= LEAST_TRAINING_SHARE * total) {
                return Optional.of(new Periods(
                        join(years.subList(0, train)),
                        train == test ? null : join(years.subList(train, test)),
                        join(years.subList(test, years.size()))));
            }
        }
        return Optional.empty();
    }

    /** The record's years that start in a month, without empty ones and without thin ones at either end. */
    private List<Period> years(int month) {
        List<Period> years = new ArrayList<>();
        for (LocalDateTime start = LocalDateTime.of(first.getYear(), month, 1, 0, 0);
                !start.plusYears(1).isAfter(end.plusDays(SLACK_DAYS));
                start = start.plusYears(1)) {
            if (!start.plusDays(SLACK_DAYS).isBefore(first)) {
                years.add(new Period(start, start.plusYears(1)));
            }
        }
        years.removeIf(year -> count(year) == 0);
        int fullest = years.stream().mapToInt(this::count).max().orElse(0);
        while (!years.isEmpty() && 2 * count(years.get(0)) < fullest) {
            years.remove(0);
        }
        while (!years.isEmpty() && 2 * count(years.get(years.size() - 1)) < fullest) {
            years.remove(years.size() - 1);
        }
        return years;
    }

    /** The first of the years before {@code to} that together come nearest to so many steps, and hold most of them. */
    private int reach(List<Period> years, int to, double steps) {
        int from = to;
        for (int held = 0; from > 0; from--) {
            int more = count(years.get(from - 1));
            if (held >= steps / 2 && held + more / 2.0 > steps) {
                break;
            }
            held += more;
        }
        return from;
    }

    private Periods byShares() {
        int cut = complete.stream()
                .skip(complete.cardinality() * 7L / 10)
                .findFirst()
                .orElseThrow();
        LocalDateTime day = axis.time(cut).truncatedTo(ChronoUnit.DAYS);
        int last = complete.previousSetBit(axis.indexFrom(day) - 1);
        // A step that straddles midnight must not carry training into the test's first day.
        LocalDateTime trained = Collections.min(List.of(dayFrom(axis.time(last + 1)), day));
        // Whole days read better, but a record of a few days has none to spare.
        return !dayFrom(first).isBefore(trained)
                        || last < 0
                        || Duration.between(first, end).toDays() < 30
                ? new Periods(new Period(first, axis.time(cut)), null, new Period(axis.time(cut), end))
                : new Periods(
                        new Period(dayFrom(first), trained), null, new Period(day, end.truncatedTo(ChronoUnit.DAYS)));
    }

    /** From the first year to the last, but not beyond the record by more than a step. */
    private Period join(List<Period> years) {
        LocalDateTime from = years.get(0).start();
        LocalDateTime to = years.get(years.size() - 1).end();
        return new Period(
                axis.step().addTo(from, 1).isBefore(first) ? dayFrom(first) : from,
                axis.step().addTo(end, 1).isBefore(to) ? end.truncatedTo(ChronoUnit.DAYS) : to);
    }

    private static LocalDateTime dayFrom(LocalDateTime time) {
        return time.minusSeconds(1).truncatedTo(ChronoUnit.DAYS).plusDays(1);
    }

    private int count(Period period) {
        return count(complete, axis, period);
    }

    /** How many of the steps lie in a period. */
    static int count(BitSet steps, TimeAxis axis, Period period) {
        int from = Math.max(0, axis.indexFrom(period.start()));
        return steps.get(from, Math.max(from, axis.indexFrom(period.end()))).cardinality();
    }
}
