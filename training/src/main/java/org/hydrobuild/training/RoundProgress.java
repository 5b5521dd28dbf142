package org.hydrobuild.training;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Speaks for the runs of a {@link Round} with one voice, one call at a time. A single run speaks for itself. */
final class RoundProgress {
    private final List<Run> runs;
    private final String noun;
    private final TrainingListener listener;
    private final Map<Integer, Double> underWay = new HashMap<>();
    private int earlier;
    private int settled;

    RoundProgress(List<Run> runs, String noun, TrainingListener listener) {
        this.runs = runs;
        this.noun = noun;
        this.listener = listener;
    }

    /** @param resumed how many of the open runs have a checkpoint to go on from */
    synchronized void begin(int open, int resumed) {
        earlier = runs.size() - open;
        if (earlier > 0) {
            listener.note(
                    runs.size() == 1
                            ? "taken from an earlier build's checkpoint"
                            : earlier + " of " + runs.size() + " " + noun + " are taken from earlier builds");
        }
        if (resumed > 0 && runs.size() > 1) {
            listener.note(resumed + " of " + runs.size() + " " + noun + " carry on from checkpoints");
        }
    }

    synchronized void resume(int index, Checkpoint from) {
        if (runs.size() == 1 && !from.fits().isEmpty()) {
            listener.note("carrying on from a checkpoint in epoch "
                    + (from.fit(from.fits().size() - 1).epochs() + 1));
        }
        underWay.put(index, 0.0);
    }

    synchronized void settled(int index, Checkpoint checkpoint, boolean fresh) {
        settled++;
        underWay.remove(index);
        if (fresh && runs.size() > 1) {
            int epochs = checkpoint.fit(0).epochs();
            report(index, epochs, null);
        }
    }

    synchronized boolean isComplete() {
        return settled == runs.size();
    }

    synchronized String summary() {
        return runs.size() == 1 ? "training under way" : settled + " of " + runs.size() + " " + noun + " done";
    }

    /** What the runs may call from any thread. */
    TrainingListener listener() {
        return new TrainingListener() {
            @Override
            public void note(String line) {
                synchronized (RoundProgress.this) {
                    listener.note(line);
                }
            }
        };
    }

    TrainingListener of(int index) {
        if (runs.size() == 1) {
            return listener;
        }
        return new TrainingListener() {
            @Override
            public void progress(Progress progress) {
                report(index, progress.epoch(), progress.done());
            }
        };
    }

    /** @param share of all the run's epochs, of which this round may hold only the first; null once it is settled */
    private synchronized void report(int index, int epoch, @Nullable Double share) {
        Run run = runs.get(index);
        int epochs = Math.min(run.until(), run.spec().training().epochs());
        if (share != null) {
            underWay.put(index, Math.min(1, share * run.spec().training().epochs() / epochs));
        }
        double done = settled
                - earlier
                + underWay.values().stream().mapToDouble(part -> part).sum();
        listener.progress(
                new Progress(summary() + "; " + run.name(), epoch, epochs, done / (runs.size() - earlier), null));
    }
}
