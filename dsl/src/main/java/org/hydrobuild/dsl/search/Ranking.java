package org.hydrobuild.dsl.search;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydrobuild.text.Phrases;

/**
 * The trials of a search, the best first: those that went further come before those that were dropped, and those that
 * failed come last.
 *
 * @param values on how many validation values every trial was scored
 */
public record Ranking(Search search, List<Entry> entries, List<Rung> rungs, long values) {
    /** How a trial ended. */
    public enum Outcome {
        FINISHED,
        DROPPED,
        DIVERGED,
        /** The record has no samples for it. */
        UNSUITED;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * One trial.
     *
     * @param score the mean validation RSR of its late epochs; NaN if it failed
     * @param scores the validation RSR after each epoch that it ran
     * @param weights the start of the SHA-256 of a finished trial's weights, else empty
     * @param failure why it failed, or empty
     */
    public record Entry(
            Search.Trial trial,
            Outcome outcome,
            double score,
            List<Double> scores,
            long parameters,
            double secondsPerEpoch,
            String weights,
            String failure) {}

    /** So many trials were trained up to an epoch, and then compared. */
    public record Rung(int epochs, int trials) {}

    public Ranking {
        entries = List.copyOf(entries);
        rungs = List.copyOf(rungs);
    }

    /** Nothing, if no trial finished. */
    public Optional<Entry> winner() {
        return with(Outcome.FINISHED).stream().findFirst();
    }

    public List<Entry> with(Outcome outcome) {
        return entries.stream().filter(entry -> entry.outcome() == outcome).toList();
    }

    /** The paths of the settings that were varied. */
    public List<String> settings() {
        return List.copyOf(search.trials().get(0).settings().keySet());
    }

    /** As in "480 trials: 8 finished, 471 dropped, 1 diverged". */
    public String tally() {
        return Phrases.count(entries.size(), "trial") + ": "
                + Stream.of(Outcome.values())
                        .filter(outcome -> !with(outcome).isEmpty())
                        .map(outcome -> with(outcome).size() + " " + outcome)
                        .collect(Collectors.joining(", "));
    }
}
