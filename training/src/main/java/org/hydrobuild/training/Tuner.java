package org.hydrobuild.training;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Tune;
import org.hydrobuild.dsl.search.Ranking;
import org.hydrobuild.dsl.search.Search;
import org.hydrobuild.dsl.syntax.Node;
import org.hydrobuild.dsl.syntax.Place;
import org.hydrobuild.dsl.syntax.Unbinder;
import org.hydrobuild.model.TrainedModel;
import org.hydrobuild.series.Dataset;
import org.jspecify.annotations.Nullable;

/**
 * Runs a search. Each trial trains one restart, without a refit, on a record that lacks the test period. With halving,
 * all trials are trained up to a rung, and the best go on from their checkpoints to the next.
 */
public final class Tuner {
    private final Search search;
    private final Material material;
    private final Workplace place;
    private final TrainingListener listener;

    private Tuner(Search search, Material material, Workplace place, TrainingListener listener) {
        this.search = search;
        this.material = material;
        this.place = place;
        this.listener = listener;
    }

    /**
     * Trains whatever the checkpoints do not hold yet.
     *
     * @param parent the model that the trials are fine-tuned from, if any
     * @throws OutOfTimeException if the time budget ends first
     */
    public static Ranking run(
            Search search, Dataset data, @Nullable TrainedModel parent, Workplace place, TrainingListener listener) {
        Material unmeasured = new Material(data, parent, null, place.calibrator())
                .without(search.trials().get(0).spec().periods().test());
        Yardstick yardstick = yardstick(search, unmeasured, listener);
        return new Tuner(search, unmeasured.with(yardstick), place, listener).rank(yardstick.size());
    }

    private static Yardstick yardstick(Search search, Material material, TrainingListener listener) {
        Map<Node, ModelSpec> samplings = new LinkedHashMap<>();
        search.trials()
                .forEach(trial -> samplings.putIfAbsent(
                        Unbinder.fields(trial.spec(), Place.of("")).without("network", "training"), trial.spec()));
        Yardstick shared = null;
        Setup any = null;
        long most = 0;
        List<String> refusals = new ArrayList<>();
        for (ModelSpec spec : samplings.values()) {
            try {
                any = material.setup(spec);
                Yardstick own = Yardstick.of(any);
                shared = shared == null ? own : shared.shared(own);
                most = Math.max(most, own.size());
            } catch (HydroException unsuited) {
                refusals.add(unsuited.getMessage());
            }
        }
        if (shared == null || any == null) {
            throw new HydroException(
                    "no trial suits the record, from which a search leaves out the test period. " + refusals.get(0));
        }
        if (!shared.canScore(any)) {
            throw new HydroException("model \"" + search.model().model() + "\": the validation values that all trials"
                    + " predict are " + shared.size() + ", and do not vary at every lead, so they cannot rank the"
                    + " trials. Lengthen the validation period, shorten the longest look-back or fill the gaps.");
        }
        listener.note(search.trials().size() + " trials, scored on the " + shared.size()
                + " validation values that all of them predict");
        if (shared.size() < most / 2) {
            listener.warning("some trials predict " + most + " validation values, but only " + shared.size()
                    + " count, since others lose the rest to gaps; shorten the longest look-back, or fill the gaps");
        }
        return shared;
    }

    private Ranking rank(long values) {
        Tune.Halving halving = search.tune().halving();
        List<Search.Trial> running = search.trials();
        int last = running.stream()
                .mapToInt(trial -> trial.spec().training().epochs())
                .max()
                .orElseThrow();
        List<Integer> ends = Stream.concat(
                        halving == null ? Stream.of() : halving.after().stream().filter(epoch -> epoch < last),
                        Stream.of(last))
                .toList();
        List<Ranking.Rung> rungs = new ArrayList<>();
        List<Ranking.Entry> entries = new ArrayList<>();
        SortedMap<Integer, Ranking.Entry> failures = new TreeMap<>();
        for (int end : ends) {
            if (running.isEmpty()) {
                break;
            }
            rungs.add(new Ranking.Rung(end, running.size()));
            int kept = halving == null || end == last ? 0 : share(running.size(), halving.keep());
            List<Standing> sound = new ArrayList<>();
            for (Standing standing : rung(running, end, kept)) {
                if (standing.failed()) {
                    failures.put(standing.trial().number(), standing.entry(false));
                } else {
                    sound.add(standing);
                }
            }
            entries.addAll(
                    0,
                    sound.stream()
                            .skip(kept)
                            .map(standing -> standing.entry(end < last))
                            .toList());
            running = sound.stream().limit(kept).map(Standing::trial).toList();
        }
        entries.addAll(failures.values());
        return new Ranking(search, entries, rungs, values);
    }

    /** Rounded up, in decimals: 0.1 of 30 is 3. */
    private static int share(int trials, double keep) {
        return BigDecimal.valueOf(keep)
                .multiply(BigDecimal.valueOf(trials))
                .setScale(0, RoundingMode.CEILING)
                .intValueExact();
    }

    /**
     * The trials after an epoch, the best first. A trial's weights are discarded as soon as {@code kept} others have
     * beaten it, so the disk never holds more than go on.
     */
    private List<Standing> rung(List<Search.Trial> trials, int end, int kept) {
        listener.note(
                "training " + trials.size() + (trials.size() == 1 ? " trial" : " trials") + " up to epoch " + end);
        List<Run> runs = trials.stream()
                .map(trial -> new Run(
                        "trial " + trial.number(),
                        trial.spec(),
                        trial.spec().training().seed(),
                        end,
                        false))
                .toList();
        List<Standing> standings = new ArrayList<>();
        Checkpoints checkpoints = place.checkpoints();
        new Round(place, material, runs, "trials", listener, (index, checkpoint) -> {
                    Standing own = Standing.of(
                            trials.get(index),
                            runs.get(index),
                            checkpoint,
                            search.tune().lastEpochs());
                    int rank = -1 - Collections.binarySearch(standings, own, Standing.BEST_FIRST);
                    standings.add(rank, own);
                    if (checkpoints != null && rank < kept && kept < standings.size()) {
                        Standing beaten = standings.get(kept);
                        checkpoints.save(checkpoints.fileOf(beaten.run(), material), beaten.checkpoint());
                    }
                    return rank < kept && !own.isComplete() ? checkpoint : own.checkpoint();
                })
                .run();
        return standings;
    }
}
