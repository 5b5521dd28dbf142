package org.hydrobuild.training.search;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.search.Ranking;
import org.hydrobuild.dsl.search.Search;
import org.hydrobuild.engine.Tensor;
import org.hydrobuild.model.NetworkSpec;
import org.hydrobuild.training.checkpoint.Checkpoint;
import org.hydrobuild.training.checkpoint.FitState;
import org.hydrobuild.training.job.TrainingJob;

/**
 * A trial as it stood at the end of a rung. It is the same whether or not its checkpoint has gone further since, which
 * is why an interrupted search ends as an unbroken one does.
 *
 * @param checkpoint without weights
 * @param score NaN if it failed
 */
record TrialStanding(Search.Trial trial, TrainingJob job, Checkpoint checkpoint, double score) {
    static final Comparator<TrialStanding> BEST_FIRST = Comparator.comparingDouble(TrialStanding::score)
            .thenComparingInt(standing -> standing.trial().number());

    static TrialStanding of(Search.Trial trial, TrainingJob job, Checkpoint checkpoint, int lastEpochs) {
        double sum = 0;
        for (FitState fit : checkpoint.fits()) {
            sum += job.isReachedBy(checkpoint) ? lateMean(fit, job, lastEpochs) : Double.NaN;
        }
        return new TrialStanding(
                trial, job, checkpoint.withoutWeights(), sum / checkpoint.fits().size());
    }

    /** One that stopped early is judged up to the epoch that it keeps, since those after it were only waited out. */
    private static double lateMean(FitState fit, TrainingJob job, int lastEpochs) {
        boolean stopped = fit.finished()
                && fit.epochs() <= job.until()
                && fit.epochs() < job.spec().training().epochs();
        int end = stopped ? fit.curve().keptEpoch() : Math.min(job.until(), fit.epochs());
        int count = Math.min(lastEpochs, (end + 1) / 2);
        double sum = 0;
        for (double score : fit.scores().subList(end - count, end)) {
            sum += score;
        }
        return sum / count;
    }

    boolean failed() {
        return Double.isNaN(score);
    }

    /** Whether it has no epochs left to run. */
    boolean isComplete() {
        return !failed() && checkpoint.fits().stream().allMatch(FitState::finished);
    }

    Ranking.Entry entry(boolean dropped) {
        Checkpoint.Failure failure = failed() ? checkpoint.failure() : null;
        Ranking.Outcome outcome = dropped ? Ranking.Outcome.DROPPED : Ranking.Outcome.FINISHED;
        if (failure != null) {
            outcome = failure.epoch() == 0 ? Ranking.Outcome.UNSUITED : Ranking.Outcome.DIVERGED;
        }
        return new Ranking.Entry(
                trial,
                outcome,
                score,
                failure == null ? scores() : List.of(),
                parameters(),
                checkpoint.secondsPerEpoch(),
                outcome == Ranking.Outcome.FINISHED ? checkpoint.digest() : "",
                failure == null ? "" : failure.message());
    }

    /** By epoch, the mean over the networks; one that has stopped keeps its last score. */
    private List<Double> scores() {
        List<FitState> fits = checkpoint.fits();
        int epochs = fits.stream().mapToInt(FitState::epochs).max().orElse(0);
        return IntStream.rangeClosed(1, Math.min(job.until(), epochs))
                .mapToObj(epoch -> fits.stream()
                        .mapToDouble(fit -> fit.scores().get(Math.min(epoch, fit.epochs()) - 1))
                        .average()
                        .orElseThrow())
                .toList();
    }

    private long parameters() {
        return NetworkSpec.parametersOf(trial.spec()).stream()
                .flatMap(List::stream)
                .mapToLong(parameter -> Tensor.sizeOf(parameter.shape()))
                .sum();
    }
}
