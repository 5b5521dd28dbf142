package org.hydrobuild.pipeline.compute;

import static org.assertj.core.api.Assertions.assertThat;

import org.hydrobuild.pipeline.RecordingContext;
import org.hydrobuild.training.fit.Progress;
import org.junit.jupiter.api.Test;

class TrainingLogTest {
    private long nanoseconds;

    @Test
    void estimatesTheTimeLeftFromThePaceAfterWarmingUp() {
        RecordingContext context = new RecordingContext();
        TrainingLog log = new TrainingLog("river", context, () -> nanoseconds);
        // The first epoch takes 9 s, and the other 999 take 3 s each.
        for (int epoch = 1; epoch <= 1000; epoch++) {
            nanoseconds = (6 + 3L * epoch) * 1_000_000_000L - epoch;
            log.progress(new Progress("", epoch, 1000, epoch / 1000.0, null));
        }
        assertThat(context.log().lines().toList())
                .contains("river: epoch 2/1000, 49 min 54 s left")
                .hasSizeBetween(50, 100);
    }
}
