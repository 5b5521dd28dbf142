package org.hydrobuild.evaluation.gate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.hydrobuild.dsl.Metric;
import org.hydrobuild.dsl.Split;
import org.hydrobuild.evaluation.cut.BasinGroup;
import org.hydrobuild.evaluation.cut.Hindcast;
import org.hydrobuild.evaluation.cut.Stretch;
import org.hydrobuild.text.Decimals;
import org.hydrobuild.text.Phrases;

/** What a reader should know about a model of many basins, where a median can hide much. */
final class BasinConcerns {
    private static final int WORST_NAMED = 3;
    private static final int MOST_CASES = 5;

    private BasinConcerns() {}

    static List<Concern> of(Hindcast hindcast) {
        List<Concern> concerns = new ArrayList<>();
        for (Split period : hindcast.periods()) {
            add(
                    concerns,
                    hindcast.wholes(period),
                    whole -> whole.size() == 0,
                    "Nothing could be scored in the " + period + " period, for want of observations or of inputs, in ");
        }
        List<Stretch> tests = hindcast.wholes(Split.TEST);
        add(
                concerns,
                tests,
                whole -> whole.size() > 0 && Concerns.shareScored(whole) < Concerns.LEAST_SCORED,
                "A fifth or more of the test period could not be scored in ");
        add(
                concerns,
                tests,
                whole -> whole.size() > 0 && !whole.score(Metric.NSE).isDefined(),
                "The test NSE is undefined, and so in no median, in ");
        BasinGroup.tested(hindcast).forEach(group -> poor(group).ifPresent(concerns::add));
        Hindcast scored = hindcast.only(track -> track.whole(Split.TEST).size() > 0);
        if (!scored.tracks().isEmpty()) {
            new Concerns(scored).ofAnyBasin().forEach(concern -> concerns.add(shortened(concern)));
        }
        return concerns;
    }

    private static void add(List<Concern> concerns, List<Stretch> wholes, Predicate<Stretch> shows, String start) {
        List<String> ids =
                wholes.stream().filter(shows).map(BasinGroup::id).distinct().toList();
        if (!ids.isEmpty()) {
            concerns.add(new Concern(start + Phrases.basins(ids) + "."));
        }
    }

    private static Optional<Concern> poor(BasinGroup group) {
        List<Stretch> ranked = group.ranked();
        List<Stretch> poor = ranked.stream().filter(Concerns::isPoor).toList();
        return poor.isEmpty()
                ? Optional.empty()
                : Optional.of(new Concern("The test NSE of "
                        + group.track().gauge().variable() + " is below "
                        + Concerns.POOR_NSE + " in " + poor.size() + " of "
                        + Phrases.count(ranked.size(), group.label().replace(' ', '-') + " basin") + "; worst: "
                        + poor.stream()
                                .limit(WORST_NAMED)
                                .map(whole ->
                                        BasinGroup.id(whole) + " (" + Decimals.fixed(whole.value(Metric.NSE), 2) + ")")
                                .collect(Collectors.joining(", "))
                        + "."));
    }

    private static Concern shortened(Concern concern) {
        List<String> cases = new ArrayList<>(concern.cases());
        if (cases.size() > MOST_CASES) {
            cases.subList(MOST_CASES, cases.size()).clear();
            cases.add("and " + (concern.cases().size() - MOST_CASES) + " more");
        }
        return new Concern(concern.sentence(), cases);
    }
}
