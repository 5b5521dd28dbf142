package org.hydrobuild.export;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.model.graph.ElementType;
import org.hydrobuild.model.graph.Value;

/**
 * The issue time of each sample, and the calendar that follows from it. It comes as year, month, day, hour and minute,
 * since a bare count would leave its unit and its clock to guesswork. Every value here is {@code [batch, 1]}.
 */
final class IssueTime {
    private static final int MINUTES_A_DAY = 1440;
    private static final int DEKADS_A_YEAR = 36;
    private static final int DAYS_IN_400_YEARS = 146_097;

    /** Years count from here, the start of a cycle of leap years, so that no division meets a negative number. */
    private static final LocalDate ORIGIN = LocalDate.of(-399, 1, 1);

    private static final int[] DAYS_BEFORE_MONTH = {0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365};

    private final OnnxGraph graph;
    private final Span step;
    private final Value year;
    private final Value month;
    private final Value day;
    private final Value minuteOfDay;
    private final Value impossible;

    IssueTime(OnnxGraph graph, Span step) {
        this.graph = graph;
        this.step = step;
        Value given = graph.input(
                "time",
                "Year, month, day, hour and minute at which the issue step starts, on the model's clock.",
                ElementType.INT64,
                5);
        Value least = graph.integers(1, 1, 1, 0, 0);
        Value outside = given.outside(least, graph.integers(9999, 12, 31, 23, 59));
        Value fields = least.where(outside, given);
        year = fields.at(1, 0).minus(ORIGIN.getYear());
        month = fields.at(1, 1).minus(1);
        day = fields.at(1, 2).minus(1);
        minuteOfDay = fields.at(1, 3).times(60).plus(fields.at(1, 4));
        impossible = outside.any(1).or(lastDay().below(day));
    }

    /** Whether there is no such time, or no step can start on that day. */
    Value impossible() {
        if (!step.followsCalendar()) {
            return impossible;
        }
        return impossible.or(day.scalar(0).below(day.modulo(10)));
    }

    private Value lastDay() {
        if (step.followsCalendar()) {
            return graph.scalar(ElementType.INT64, step.isMultipleOf(Span.months(1)) ? 0 : 20);
        }
        return daysBefore(year, month.plus(1)).minus(daysBefore(year, month)).minus(1);
    }

    /** The place in a run of issue times, with runs counted from 1970 as the runtime counts them. */
    Value place(int runLength) {
        Value since1970 = step.followsCalendar()
                ? dekads().minus((1970.0 - ORIGIN.getYear()) * DEKADS_A_YEAR)
                : minutes().minus((double) ChronoUnit.DAYS.between(ORIGIN, LocalDate.EPOCH) * MINUTES_A_DAY);
        return since1970.modulo(stepLength() * runLength).over(stepLength());
    }

    /** The share of the year that has passed when each of some steps starts, as {@code [batch, step]}. */
    Value shareOfYear(int oldest, int newest) {
        Value offsets =
                graph.integers(IntStream.rangeClosed(oldest, newest).toArray()).times(stepLength());
        if (step.followsCalendar()) {
            Value dekads = dekads().plus(offsets);
            Value years = dekads.over(DEKADS_A_YEAR);
            Value days = daysBefore(years, dekads.modulo(DEKADS_A_YEAR).over(3))
                    .plus(dekads.modulo(3).times(10));
            return share(days.times(MINUTES_A_DAY).plus(minuteOfDay), years);
        }
        Value minutes = minutes().plus(offsets);
        Value days = minutes.over(MINUTES_A_DAY);
        // No year starts two days before its mean date, so this is the year or the next.
        Value late = days.plus(2).times(400).over(DAYS_IN_400_YEARS);
        Value years = late.minus(days.below(firstDay(late)).as(ElementType.INT64));
        return share(minutes.minus(firstDay(years).times(MINUTES_A_DAY)), years);
    }

    private static Value share(Value minutesIntoYear, Value year) {
        return minutesIntoYear
                .as(ElementType.DOUBLE)
                .over(length(year).times(MINUTES_A_DAY).as(ElementType.DOUBLE));
    }

    /** In dekads for a step that follows the calendar, and else in minutes. */
    private double stepLength() {
        return step.inSteps(step.followsCalendar() ? Span.dekads(1) : Span.minutes(1));
    }

    private Value dekads() {
        return year.times(DEKADS_A_YEAR).plus(month.times(3)).plus(day.over(10));
    }

    private Value minutes() {
        return firstDay(year)
                .plus(daysBefore(year, month))
                .plus(day)
                .times(MINUTES_A_DAY)
                .plus(minuteOfDay);
    }

    /** The days of a year before a month, which counts from zero. */
    private Value daysBefore(Value year, Value month) {
        Value afterFebruary = month.scalar(1).below(month).as(ElementType.INT64);
        return graph.integers(DAYS_BEFORE_MONTH)
                .apply("Gather", month)
                .plus(length(year).minus(365).times(afterFebruary));
    }

    private static Value length(Value year) {
        return firstDay(year.plus(1)).minus(firstDay(year));
    }

    private static Value firstDay(Value year) {
        return year.times(365).plus(year.over(4)).minus(year.over(100)).plus(year.over(400));
    }
}
