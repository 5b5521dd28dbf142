package org.hydrobuild.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.series.sample.Need;
import org.hydrobuild.series.sample.SampleLayout;

/**
 * One comparison behind the flag for inputs out of range. A value that is only just outside the training range, or was
 * long ago, says little about today's prediction, so the range widens with the value's age. A marker such as 9999 stays
 * outside for as long as it is read.
 *
 * @param oldest the first step, counted from the issue time, at which a total that the model reads whole can end
 * @param newest the last such step
 * @param fresh the range for totals that end at {@code freshFrom} or later
 * @param widening what each step before that adds to both ends of the range
 */
public record InputLimit(DurationRange seen, int oldest, int newest, ValueRange fresh, int freshFrom, double widening) {
    /** The time that a storm's flood may take to pass. */
    private static final Span FRESH = Span.days(3);

    /** After that, the time in which an excess as wide as the whole range lapses. */
    private static final Span LAPSE = Span.days(30);

    /** The same total differs by this share with the order of its sum, and the wettest of training must not be outside. */
    private static final double ROUNDING = 1e-9;

    /** Those of one of a model's networks. */
    public static List<InputLimit> of(TrainedModel model, SampleLayout layout) {
        if (model.durations().isEmpty()) {
            return layout.needs().stream()
                    .map(need -> exact(need, model.range(need.variable())))
                    .toList();
        }
        double step = model.spec().watershed().step().meanMinutes();
        List<InputLimit> limits = new ArrayList<>();
        for (DurationRange seen : model.durations()) {
            ValueRange fresh = model.withSlack(seen.variable(), seen.range())
                    .widenedBy(
                            seen.steps() > 1 ? ROUNDING * Math.abs(seen.range().greatest()) : 0);
            List<Need> runs = unbroken(layout, seen.variable());
            for (Need run : runs) {
                int now = Math.min(0, runs.get(runs.size() - 1).newest());
                int oldest = run.oldest() + seen.steps() - 1;
                if (oldest <= run.newest()) {
                    limits.add(new InputLimit(
                            seen,
                            oldest,
                            run.newest(),
                            fresh,
                            now - (int) (FRESH.meanMinutes() / step),
                            seen.range().width() * step / LAPSE.meanMinutes()));
                }
            }
        }
        return limits;
    }

    /** A model that was stored without durations flags what it always did: any single step outside, however old. */
    private static InputLimit exact(Need need, ValueRange range) {
        return new InputLimit(
                new DurationRange(need.variable(), 1, range), need.oldest(), need.newest(), range, need.oldest(), 0);
    }

    /** The runs of steps of a variable that a network reads, oldest first. Lags of 0 and 1 make one. */
    private static List<Need> unbroken(SampleLayout layout, String variable) {
        List<Need> runs = new ArrayList<>();
        layout.needs().stream()
                .filter(need -> need.variable().equals(variable))
                .sorted(Comparator.comparingInt(Need::oldest))
                .forEach(need -> {
                    int last = runs.size() - 1;
                    runs.add(
                            last >= 0 && need.oldest() <= runs.get(last).newest() + 1
                                    ? runs.remove(last).and(need)
                                    : need);
                });
        return runs;
    }

    /** Whether a total is outside if it ends so many steps after the issue time. */
    public boolean excludes(double total, int end) {
        return fresh.widenedBy(widening * Math.max(0, freshFrom - end)).excludes(total);
    }

    /** The oldest end at which a total is still outside; past {@code newest} if it is at none. */
    public int outsideFrom(double total) {
        int low = oldest;
        int high = newest + 1;
        while (low < high) {
            int middle = Math.floorDiv(low + high, 2);
            if (excludes(total, middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
