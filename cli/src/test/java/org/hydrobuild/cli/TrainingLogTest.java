package org.hydrobuild.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.hydrobuild.training.Progress;
import org.junit.jupiter.api.Test;

class TrainingLogTest {
    private long nanoseconds;

    @Test
    void estimatesTheTimeLeftFromThePaceAfterWarmingUp() {
        StringWriter text = new StringWriter();
        PrintWriter out = new PrintWriter(text);
        TrainingLog log = new TrainingLog("river", new Terminal(out, out, false), () -> nanoseconds);
        // The first epoch takes 9 s, and the other 999 take 3 s each.
        for (int epoch = 1; epoch <= 1000; epoch++) {
            nanoseconds = (6 + 3L * epoch) * 1_000_000_000L - epoch;
            log.progress(new Progress("", epoch, 1000, epoch / 1000.0, null));
        }
        assertThat(text.toString().lines().toList())
                .contains("river: epoch 2/1000, 49 min 54 s left")
                .hasSizeBetween(50, 100);
    }
}
