package org.hydrobuild.cli.draft;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.Period;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Split;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.Series;
import org.hydrobuild.series.sample.SampleLayout;
import org.hydrobuild.series.sample.Usability;

/** What gaps in the inputs do to a model, and the two ways to lessen it: filling short ones, and looking back less. */
final class Gaps {
    /** The share of each period that the look-back must leave. The default takes up to a third of training. */
    private static final double ENOUGH = 0.6;

    private static final double MOST_MADE_UP = 0.1;

    private static final int FEWEST_SAMPLES = 12;

    private Gaps() {}

    /** The longest gap that is bridged: three steps, or six hours; but no month is guessed from its neighbours. */
    static int bridgeable(Span step) {
        return step.meanMinutes() > Span.days(1).meanMinutes() ? 0 : Math.max(3, (int) (360 / step.meanMinutes()));
    }

    /** The length of each gap between two values that is of up to so many steps. */
    static IntSummaryStatistics upTo(int steps, Series series) {
        int[] present = present(series);
        return IntStream.range(1, present.length)
                .map(k -> present[k] - present[k - 1] - 1)
                .filter(length -> length > 0 && length <= steps)
                .summaryStatistics();
    }

    /** Whether filling so many steps would make up a good part of the series, and not just mend it. */
    static boolean areMany(long steps, Series series) {
        return steps > MOST_MADE_UP * (steps + present(series).length);
    }

    /** Whether most values have a gap after them, as those of a daily column do in an hourly table. */
    static boolean isSparse(Series series) {
        return 2 * upTo(series.size(), series).getCount() > present(series).length;
    }

    private static int[] present(Series series) {
        return IntStream.range(0, series.size())
                .filter(i -> !Double.isNaN(series.value(i)))
                .toArray();
    }

    /** The steps that have a measured target and every input. */
    static BitSet complete(Basin basin, String target) {
        BitSet complete = new BitSet();
        IntStream.range(0, basin.axis().size())
                .filter(i -> !Double.isNaN(basin.series(target).observed(i))
                        && basin.variables().values().stream().noneMatch(series -> Double.isNaN(series.value(i))))
                .forEach(complete::set);
        return complete;
    }

    /** The draft with the longest look-back that leaves enough samples in every period, or else leaves most. */
    static Draft fitLookBack(Draft draft, Basin basin) {
        BitSet complete = complete(basin, draft.target());
        Draft fitted = draft.with(null);
        BitSet samples = new BitSet();
        for (Draft shorter : choices(draft)) {
            fitted = shorter;
            BitSet left = samples(shorter, basin);
            samples = left;
            if (draft.periods().bySplit().values().stream()
                    .allMatch(period -> PeriodSplit.count(left, basin.axis(), period)
                            >= ENOUGH * PeriodSplit.count(complete, basin.axis(), period))) {
                break;
            }
        }
        for (Map.Entry<Split, Period> period : draft.periods().bySplit().entrySet()) {
            int count = PeriodSplit.count(samples, basin.axis(), period.getValue());
            if (count < FEWEST_SAMPLES) {
                throw new HydroException(
                        "the " + period.getKey() + " period, " + Draft.written(period.getValue())
                                + ", would hold only " + count + " samples, since the record is short or "
                                + String.join(", ", draft.inputs())
                                + " seldom run without a gap. Export a longer record, leave out the input with most gaps, or lengthen the step.");
            }
        }
        return fitted;
    }

    private static List<Draft> choices(Draft draft) {
        Span step = draft.watershed().step();
        boolean withinDay = Span.days(1).isMultipleOf(step) && Span.days(1).inSteps(step) > 1;
        List<Draft> choices = new ArrayList<>();
        if (draft.lead() == null) {
            choices.add(draft.with(null));
            for (int days : withinDay ? List.of(90, 30) : List.<Integer>of()) {
                choices.add(draft.with(new Draft.LookBack(Span.hours(120), Span.days(days))));
            }
        }
        List<Integer> lengths = step.meanMinutes() > Span.days(1).meanMinutes()
                ? List.of(12, 6, 3)
                : withinDay ? List.of(72, 24, 6) : draft.lead() == null ? List.of(120, 60, 30, 10) : List.of(30, 10, 3);
        lengths.forEach(steps -> choices.add(draft.with(new Draft.LookBack(step.times(steps), null))));
        return choices;
    }

    /** The measured steps that the model would predict at its first lead. */
    private static BitSet samples(Draft draft, Basin basin) {
        SampleLayout layout = SampleLayout.of(YamlDraft.compile(draft)).get(0);
        int lead = layout.leads().get(0);
        BitSet samples = new BitSet();
        IntStream.of(new Usability(layout, basin).issues(0, basin.axis().size() - lead))
                .map(issue -> issue + lead)
                .filter(step -> !Double.isNaN(basin.series(draft.target()).observed(step)))
                .forEach(samples::set);
        return samples;
    }
}
