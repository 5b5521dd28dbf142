package org.hydrobuild.pipeline.project;

import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Watershed;
import org.hydrobuild.sources.WatershedData;
import org.hydrobuild.sources.WatershedReader;

/**
 * Hands what training read to validation, so that a build parses its files once. Under Maven the two are separate
 * commands of one worker, so the worker keeps one cache, whose data stays for as long as the heap has room.
 */
public final class DataCache {
    private final Map<Key, SoftReference<WatershedData>> waiting = new ConcurrentHashMap<>();

    private record Key(String model, Watershed watershed) {}

    public void keep(ModelSpec spec, WatershedData read) {
        waiting.put(new Key(spec.model(), spec.watershed()), new SoftReference<>(read));
    }

    /** What was kept, once, if the files are still the same; else what they hold now. The reader sees each of them. */
    public WatershedData takeOrRead(ModelSpec spec, WatershedReader reader) {
        SoftReference<WatershedData> entry = waiting.remove(new Key(spec.model(), spec.watershed()));
        WatershedData kept = entry == null ? null : entry.get();
        return kept != null && kept.dataset().checksums().equals(reader.checksums(spec.watershed()))
                ? kept
                : reader.read(spec.model(), spec.watershed());
    }
}
