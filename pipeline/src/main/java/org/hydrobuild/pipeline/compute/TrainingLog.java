package org.hydrobuild.pipeline.compute;

import java.util.Locale;
import java.util.function.LongSupplier;
import org.hydrobuild.model.LossCurve;
import org.hydrobuild.pipeline.project.BuildContext;
import org.hydrobuild.training.fit.Progress;
import org.hydrobuild.training.fit.TrainingListener;

/** Training as the log shows it: a plain line every few seconds, and a terminal's line of progress in between. */
public final class TrainingLog implements TrainingListener {
    private static final long SECOND = 1_000_000_000L;
    private static final long BETWEEN_REDRAWS = SECOND / 5;
    private static final long WARM_UP = 20 * SECOND;

    private final String model;
    private final BuildContext context;
    private final LongSupplier clock;
    private final long start;
    private long lastLine;
    private long lastRedraw;
    private String losses = "";
    private String lastText = "";

    private boolean estimated;

    // The pace is that since the older mark. Both move on, since the JIT compiler makes the first seconds untypical.
    private Mark older;
    private Mark newer;

    private record Mark(long time, double done) {}

    /** @param clock gives nanoseconds */
    public TrainingLog(String model, BuildContext context, LongSupplier clock) {
        this.model = model;
        this.context = context;
        this.clock = clock;
        start = clock.getAsLong();
        lastLine = start;
        lastRedraw = start;
        older = new Mark(start, 0);
        newer = older;
    }

    @Override
    public void note(String line) {
        context.info(model + ": " + line);
    }

    @Override
    public void warning(String line) {
        context.caution(model + ": " + line);
    }

    @Override
    public void progress(Progress progress) {
        LossCurve.Epoch epoch = progress.losses();
        if (epoch != null) {
            Double validation = epoch.validationLoss();
            losses = String.format(Locale.ROOT, ", loss %.4g", epoch.trainLoss())
                    + (validation == null ? "" : String.format(Locale.ROOT, ", validation %.4g", validation));
        }
        long now = clock.getAsLong();
        if (progress.done() < newer.done()) {
            // A search has begun its next rung.
            older = new Mark(now, progress.done());
            newer = older;
        }
        if (now - newer.time() > (now - start) / 10) {
            older = newer;
            newer = new Mark(now, progress.done());
        }
        // Lines come further apart as the run grows long, so that hours of training do not flood a CI log.
        long betweenLines = Math.min(60 * SECOND, Math.max(2 * SECOND, (now - start) / 5));
        boolean last = epoch != null && progress.epoch() == progress.epochs();
        if (last || (!estimated && progress.done() >= 0.5) || now - lastLine >= betweenLines) {
            String line = describe(progress, now);
            if (!line.equals(lastText)) {
                note(line);
            }
            lastText = line;
            lastLine = now;
            estimated |= progress.done() >= 0.5 || canEstimate(progress, now);
        } else if (now - lastRedraw >= BETWEEN_REDRAWS) {
            context.progress(describe(progress, now));
            lastRedraw = now;
        }
    }

    private String describe(Progress progress, long now) {
        String line = (progress.stage().isEmpty() ? "" : progress.stage() + ": ") + "epoch " + progress.epoch() + "/"
                + progress.epochs() + losses;
        if (!canEstimate(progress, now)) {
            return line;
        }
        return line + ", " + duration((now - older.time()) / (progress.done() - older.done()) * (1 - progress.done()))
                + " left";
    }

    private boolean canEstimate(Progress progress, long now) {
        boolean warm = progress.epoch() > 1 || now - start > WARM_UP;
        return warm && progress.done() > older.done() && progress.done() < 1;
    }

    public void finished() {
        note("trained in " + duration((double) (clock.getAsLong() - start)));
    }

    private static String duration(double nanoseconds) {
        long seconds = (long) Math.ceil(nanoseconds / SECOND);
        if (seconds < 60) {
            return seconds + " s";
        }
        return seconds < 3600
                ? seconds / 60 + " min " + seconds % 60 + " s"
                : seconds / 3600 + " h " + seconds / 60 % 60 + " min";
    }
}
