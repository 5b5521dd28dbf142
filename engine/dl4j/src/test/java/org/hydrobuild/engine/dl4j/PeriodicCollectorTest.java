package org.hydrobuild.engine.dl4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.WeakReference;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class PeriodicCollectorTest {
    @Test
    void collectsAtOnceAndThenWaits() {
        PeriodicCollector collector = new PeriodicCollector(Duration.ofHours(1));
        assertThat(freesGarbage(collector)).isTrue();
        assertThat(freesGarbage(collector)).isFalse();
    }

    @Test
    void collectsAgainAfterTheInterval() throws InterruptedException {
        PeriodicCollector collector = new PeriodicCollector(Duration.ofMillis(10));
        collector.collectIfDue();
        Thread.sleep(20);
        assertThat(freesGarbage(collector)).isTrue();
    }

    private static boolean freesGarbage(PeriodicCollector collector) {
        WeakReference<Object> garbage = new WeakReference<>(new Object());
        collector.collectIfDue();
        return garbage.refersTo(null);
    }
}
