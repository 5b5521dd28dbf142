package org.hydrobuild.engine.dl4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.engine.Architecture;
import org.hydrobuild.engine.Batch;
import org.junit.jupiter.api.Test;

class PrefetcherTest {
    private final Architecture architecture = Architecture.of(List.of(), 1, 1, 1, 1, 1);
    private final List<String> reads = new CopyOnWriteArrayList<>();

    /** One sample of one value, which cannot be read if it is negative. */
    private Batch batch(int value) {
        return new Batch() {
            @Override
            public int size() {
                return 1;
            }

            @Override
            public void read(int sample, float[] into, int offset, int stepStride, int featureStride) {
                if (value < 0) {
                    throw new HydroException("unreadable");
                }
                reads.add(value + (Thread.currentThread().getName().equals("hydro-prefetch") ? " ahead" : " late"));
                into[offset] = value;
            }

            @Override
            public double loss(int sample, float[] output, float[] gradient) {
                throw new AssertionError("not asked of a prefetcher");
            }
        };
    }

    @Test
    void readsEachAnnouncedBatchOnceAndAhead() {
        List<Batch> batches = List.of(batch(0), batch(1), batch(2), batch(3));
        try (Prefetcher prefetcher = new Prefetcher(architecture)) {
            for (int index = 0; index < batches.size(); index++) {
                if (index + 1 < batches.size()) {
                    prefetcher.start(batches.get(index + 1));
                }
                assertThat(prefetcher.take(batches.get(index)).inputs()).containsExactly((float) index);
            }
        }
        assertThat(reads).containsExactlyInAnyOrder("0 late", "1 ahead", "2 ahead", "3 ahead");
    }

    @Test
    void neverGivesAnotherBatchThanTheOneAskedFor() {
        try (Prefetcher prefetcher = new Prefetcher(architecture)) {
            prefetcher.start(batch(1));
            assertThat(prefetcher.take(batch(2)).inputs()).containsExactly(2);
        }
    }

    @Test
    void passesOnAFaultAsItWasThrown() {
        Batch broken = batch(-1);
        try (Prefetcher prefetcher = new Prefetcher(architecture)) {
            prefetcher.start(broken);
            assertThatThrownBy(() -> prefetcher.take(broken)).isInstanceOf(HydroException.class);
        }
    }
}
