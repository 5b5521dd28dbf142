package org.hydrobuild.training.job;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hydrobuild.training.checkpoint.Checkpoint;
import org.hydrobuild.training.fit.Progress;
import org.hydrobuild.training.fit.TrainingListener;
import org.jspecify.annotations.Nullable;

/** Speaks for the jobs of a {@link JobQueue} with one voice, one call at a time. A single job speaks for itself. */
final class QueueProgress {
    private final List<TrainingJob> jobs;
    private final String noun;
    private final TrainingListener listener;
    private final Map<Integer, Double> underWay = new HashMap<>();
    private int earlier;
    private int settled;

    QueueProgress(List<TrainingJob> jobs, String noun, TrainingListener listener) {
        this.jobs = jobs;
        this.noun = noun;
        this.listener = listener;
    }

    /** @param resumed how many of the open jobs have a checkpoint to go on from */
    synchronized void begin(int open, int resumed) {
        earlier = jobs.size() - open;
        if (earlier > 0) {
            listener.note(
                    jobs.size() == 1
                            ? "taken from an earlier build's checkpoint"
                            : earlier + " of " + jobs.size() + " " + noun + " are taken from earlier builds");
        }
        if (resumed > 0 && jobs.size() > 1) {
            listener.note(resumed + " of " + jobs.size() + " " + noun + " carry on from checkpoints");
        }
    }

    synchronized void resume(int index, Checkpoint from) {
        if (jobs.size() == 1 && !from.fits().isEmpty()) {
            listener.note("carrying on from a checkpoint in epoch "
                    + (from.fit(from.fits().size() - 1).epochs() + 1));
        }
        underWay.put(index, 0.0);
    }

    synchronized void settled(int index, Checkpoint checkpoint, boolean fresh) {
        settled++;
        underWay.remove(index);
        if (fresh && jobs.size() > 1) {
            int epochs = checkpoint.fit(0).epochs();
            report(index, epochs, null);
        }
    }

    synchronized boolean isComplete() {
        return settled == jobs.size();
    }

    synchronized String summary() {
        return jobs.size() == 1 ? "training under way" : settled + " of " + jobs.size() + " " + noun + " done";
    }

    synchronized void note(String line) {
        listener.note(line);
    }

    TrainingListener of(int index) {
        if (jobs.size() == 1) {
            return listener;
        }
        return new TrainingListener() {
            @Override
            public void progress(Progress progress) {
                report(index, progress.epoch(), progress.done());
            }
        };
    }

    /** @param share of all the job's epochs, of which this queue may hold only the first; null once it is settled */
    private synchronized void report(int index, int epoch, @Nullable Double share) {
        TrainingJob job = jobs.get(index);
        int epochs = Math.min(job.until(), job.spec().training().epochs());
        if (share != null) {
            underWay.put(index, Math.min(1, share * job.spec().training().epochs() / epochs));
        }
        double done = settled
                - earlier
                + underWay.values().stream().mapToDouble(part -> part).sum();
        listener.progress(
                new Progress(summary() + "; " + job.name(), epoch, epochs, done / (jobs.size() - earlier), null));
    }
}
