package org.hydrobuild.training.search;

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
import org.hydrobuild.dsl.Period;
import org.hydrobuild.dsl.Tune;
import org.hydrobuild.dsl.search.Ranking;
import org.hydrobuild.dsl.search.Search;
import org.hydrobuild.dsl.syntax.Node;
import org.hydrobuild.dsl.syntax.Place;
import org.hydrobuild.dsl.syntax.Unbinder;
import org.hydrobuild.model.TrainedModel;
import org.hydrobuild.series.Dataset;
import org.hydrobuild.training.checkpoint.CheckpointFolder;
import org.hydrobuild.training.fit.TrainingListener;
import org.hydrobuild.training.fit.TrainingSetup;
import org.hydrobuild.training.fit.TrialScorer;
import org.hydrobuild.training.job.JobQueue;
import org.hydrobuild.training.job.OutOfTimeException;
import org.hydrobuild.training.job.SharedInputs;
import org.hydrobuild.training.job.TrainingJob;
import org.hydrobuild.training.job.TrainingResources;
import org.jspecify.annotations.Nullable;

/**
 * Runs a search. Each trial trains one restart, without a refit, on a record that lacks the test period. With halving,
 * all trials are trained up to a rung, and the best go on from their checkpoints to the next.
 */
public final class Tuner {
    private final Search search;
    private final SharedInputs inputs;
    private final TrainingResources resources;
    private final TrainingListener listener;

    private Tuner(Search search, SharedInputs inputs, TrainingResources resources, TrainingListener listener) {
        this.search = search;
        this.inputs = inputs;
        this.resources = resources;
        this.listener = listener;
    }

    /**
     * Trains whatever the checkpoints do not hold yet.
     *
     * @param parent the model that the trials are fine-tuned from, if any
     * @throws OutOfTimeException if the time budget ends first
     */
    public static Ranking run(
            Search search,
            Dataset data,
            @Nullable TrainedModel parent,
            TrainingResources resources,
            TrainingListener listener) {
        Period test = search.trials().get(0).spec().periods().test();
        SharedInputs unscored = new SharedInputs(
                TestPeriodMask.apply(data.withoutHeldOut(), test), parent, null, resources.calibrator());
        TrialScorer scorer = sharedScorer(search, unscored, listener);
        return new Tuner(search, unscored.scoredBy(scorer), resources, listener).rank(scorer.size());
    }

    private static TrialScorer sharedScorer(Search search, SharedInputs inputs, TrainingListener listener) {
        Map<Node, ModelSpec> samplings = new LinkedHashMap<>();
        search.trials()
                .forEach(trial -> samplings.putIfAbsent(
                        Unbinder.fields(trial.spec(), Place.of("")).without("network", "training"), trial.spec()));
        TrialScorer shared = null;
        TrainingSetup any = null;
        long most = 0;
        List<String> refusals = new ArrayList<>();
        for (ModelSpec spec : samplings.values()) {
            try {
                any = inputs.setup(spec);
                TrialScorer own = TrialScorer.of(any);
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
            List<TrialStanding> sound = new ArrayList<>();
            for (TrialStanding standing : rung(running, end, kept)) {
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
            running = sound.stream().limit(kept).map(TrialStanding::trial).toList();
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
    private List<TrialStanding> rung(List<Search.Trial> trials, int end, int kept) {
        listener.note(
                "training " + trials.size() + (trials.size() == 1 ? " trial" : " trials") + " up to epoch " + end);
        List<TrainingJob> jobs = trials.stream()
                .map(trial -> new TrainingJob(
                        "trial " + trial.number(),
                        trial.spec(),
                        trial.spec().training().seed(),
                        end,
                        false))
                .toList();
        List<TrialStanding> standings = new ArrayList<>();
        CheckpointFolder checkpoints = resources.checkpoints();
        new JobQueue(resources, inputs, jobs, "trials", listener, (index, checkpoint) -> {
                    TrialStanding own = TrialStanding.of(
                            trials.get(index),
                            jobs.get(index),
                            checkpoint,
                            search.tune().lastEpochs());
                    int rank = -1 - Collections.binarySearch(standings, own, TrialStanding.BEST_FIRST);
                    standings.add(rank, own);
                    if (checkpoints != null && rank < kept && kept < standings.size()) {
                        TrialStanding beaten = standings.get(kept);
                        checkpoints.save(beaten.job().fileIn(checkpoints, inputs), beaten.checkpoint());
                    }
                    return rank < kept && !own.isComplete() ? checkpoint : own.checkpoint();
                })
                .run();
        return standings;
    }
}
