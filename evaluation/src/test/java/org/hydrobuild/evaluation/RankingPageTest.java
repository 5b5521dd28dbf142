package org.hydrobuild.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Tune;
import org.hydrobuild.dsl.search.Ranking;
import org.hydrobuild.dsl.search.Search;
import org.hydrobuild.evaluation.report.RankingPage;
import org.junit.jupiter.api.Test;

class RankingPageTest {
    private static String page(double... scores) {
        ModelSpec spec = SyntheticRiver.daily().spec("");
        List<Ranking.Entry> entries = IntStream.range(0, scores.length)
                .mapToObj(i -> new Ranking.Entry(
                        new Search.Trial(i + 1, Map.of("training.seed", "" + i), spec),
                        Ranking.Outcome.FINISHED,
                        scores[i],
                        List.of(scores[i]),
                        6,
                        1,
                        "",
                        ""))
                .toList();
        Search search = new Search(
                spec,
                new Tune(Map.of(), List.of(), null, 1, 10, null),
                entries.stream().map(Ranking.Entry::trial).toList());
        return new RankingPage(new Ranking(search, entries, List.of(new Ranking.Rung(1, scores.length)), 100)).html();
    }

    @Test
    void aWildTrialIsRankedButDoesNotPushTheOthersOffTheCharts() {
        assertThat(page(0.5, 0.6, 40)).contains("Trial 3").doesNotContain("Not drawn");
        assertThat(page(0.5, 0.6, 4e9))
                .contains("4000000000", "Not drawn: 1 trial")
                .doesNotContain("Trial 3");
    }
}
