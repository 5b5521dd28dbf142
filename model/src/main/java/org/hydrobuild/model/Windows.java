package org.hydrobuild.model;

import java.time.LocalDateTime;
import org.hydrobuild.engine.Inputs;
import org.hydrobuild.series.TimeAxis;
import org.hydrobuild.series.sample.SampleLayout;
import org.hydrobuild.series.sample.SampleReader;

/**
 * The network inputs that serve some issue times: one window each, or with {@code carryState} one for each run of them.
 *
 * <p>Runs are counted from 1970, not from the start of the forcing, so a prediction is the same whatever data lies
 * around it. A run that is cut short repeats its last step, which a causal network's earlier outputs never see.
 */
public final class Windows implements Inputs {
    private static final LocalDateTime ORIGIN = LocalDateTime.of(1970, 1, 1, 0, 0);

    private final SampleReader reader;
    private final int steps;
    private final int features;
    private final int runLength;
    private final long firstStep;
    private final int[] issues;
    private final int[] windowOf;
    private final int[] lastIssue;

    public Windows(SampleLayout layout, SampleReader reader, TimeAxis axis, int runLength, int[] issues) {

        this.reader = reader;
        steps = layout.steps();
        features = layout.features();
        this.runLength = runLength;
        this.issues = issues;
        firstStep = axis.step().countBetween(ORIGIN, axis.start());
        windowOf = new int[issues.length];
        for (int i = 1; i < issues.length; i++) {
            boolean sameRun = issues[i] - place(issues[i]) == issues[i - 1] - place(issues[i - 1]);
            windowOf[i] = windowOf[i - 1] + (sameRun ? 0 : 1);
        }
        lastIssue = new int[windowOf[issues.length - 1] + 1];
        for (int i = 0; i < issues.length; i++) {
            lastIssue[windowOf[i]] = issues[i];
        }
    }

    /** The window that serves the {@code i}th issue time. */
    public int windowOf(int i) {
        return windowOf[i];
    }

    /** Which of its window's issue times the {@code i}th is. */
    public int placeOf(int i) {
        return place(issues[i]);
    }

    /** One window, as {@code [step][feature]}. */
    public float[] read(int window) {
        float[] values = new float[steps * features];
        read(window, values, 0, features, 1);
        return values;
    }

    private int place(int issue) {
        return Math.floorMod(firstStep + issue, runLength);
    }

    @Override
    public int size() {
        return lastIssue.length;
    }

    @Override
    public void read(int sample, float[] into, int offset, int stepStride, int featureStride) {
        reader.read(lastIssue[sample], into, offset, stepStride, featureStride);
        int missing = runLength - 1 - place(lastIssue[sample]);
        for (int step = 0; missing > 0 && step < steps; step++) {
            int from = offset + Math.min(step + missing, steps - 1) * stepStride;
            for (int feature = 0; feature < features; feature++) {
                into[offset + step * stepStride + feature * featureStride] = into[from + feature * featureStride];
            }
        }
    }
}
