package org.hydrobuild.evaluation.gate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.hydrobuild.dsl.Metric;
import org.hydrobuild.dsl.Split;
import org.hydrobuild.evaluation.hindcast.BasinGroup;
import org.hydrobuild.evaluation.hindcast.Hindcast;
import org.hydrobuild.evaluation.hindcast.StepSubset;
import org.hydrobuild.text.Decimals;
import org.hydrobuild.text.Phrases;

/** What a reader should know about a model of many basins, where a median can hide much. */
final class BasinWeaknesses {
    private static final int WORST_NAMED = 3;
    private static final int MOST_CASES = 5;

    private BasinWeaknesses() {}

    static List<Weakness> of(Hindcast hindcast) {
        List<Weakness> weaknesses = new ArrayList<>();
        for (Split period : hindcast.periods()) {
            add(
                    weaknesses,
                    hindcast.wholes(period),
                    whole -> whole.size() == 0,
                    "Nothing could be scored in the " + period + " period, for want of observations or of inputs, in ");
        }
        List<StepSubset> tests = hindcast.wholes(Split.TEST);
        add(
                weaknesses,
                tests,
                whole -> whole.size() > 0 && Weaknesses.shareScored(whole) < Weaknesses.LEAST_SCORED,
                "A fifth or more of the test period could not be scored in ");
        add(
                weaknesses,
                tests,
                whole -> whole.size() > 0 && !whole.score(Metric.NSE).isDefined(),
                "The test NSE is undefined, and so in no median, in ");
        BasinGroup.tested(hindcast).forEach(group -> poor(group).ifPresent(weaknesses::add));
        Hindcast scored = hindcast.only(series -> series.whole(Split.TEST).size() > 0);
        if (!scored.predictions().isEmpty()) {
            new Weaknesses(scored).ofAnyBasin().forEach(weakness -> weaknesses.add(shortened(weakness)));
        }
        return weaknesses;
    }

    private static void add(
            List<Weakness> weaknesses, List<StepSubset> wholes, Predicate<StepSubset> shows, String start) {
        List<String> ids =
                wholes.stream().filter(shows).map(BasinGroup::id).distinct().toList();
        if (!ids.isEmpty()) {
            weaknesses.add(new Weakness(start + Phrases.basins(ids) + "."));
        }
    }

    private static Optional<Weakness> poor(BasinGroup group) {
        List<StepSubset> ranked = group.ranked();
        List<StepSubset> poor = ranked.stream().filter(Weaknesses::isPoor).toList();
        String worst = poor.stream()
                .limit(WORST_NAMED)
                .map(whole -> BasinGroup.id(whole) + " (" + Decimals.fixed(whole.value(Metric.NSE), 2) + ")")
                .collect(Collectors.joining(", "));
        String basins = Phrases.count(ranked.size(), group.label().replace(' ', '-') + " basin");
        String sentence = "The test NSE of " + group.series().gauge().variable() + " is below " + Weaknesses.POOR_NSE
                + " in " + poor.size() + " of " + basins + "; worst: " + worst + ".";
        return poor.isEmpty() ? Optional.empty() : Optional.of(new Weakness(sentence));
    }

    private static Weakness shortened(Weakness weakness) {
        List<String> cases = new ArrayList<>(weakness.cases());
        if (cases.size() > MOST_CASES) {
            cases.subList(MOST_CASES, cases.size()).clear();
            cases.add("and " + (weakness.cases().size() - MOST_CASES) + " more");
        }
        return new Weakness(weakness.sentence(), cases);
    }
}
