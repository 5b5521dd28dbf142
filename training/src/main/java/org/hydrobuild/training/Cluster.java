package org.hydrobuild.training;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * Machines that run {@link Errand#run}. They are given bytes and give bytes back, so they need no file system. Safe
 * across threads.
 */
public interface Cluster extends AutoCloseable {
    /** Opens a cluster; found with {@link java.util.ServiceLoader}. */
    interface Provider {
        /**
         * Connects only once there is work.
         *
         * @param settings in the cluster's own terms
         * @param jars what its machines need to run an errand
         */
        Cluster open(Map<String, String> settings, Supplier<List<Path>> jars);
    }

    /** How many errands to keep sent. */
    int width();

    /** Makes the material of all errands from here on known to every machine. */
    void broadcast(byte[] material);

    /**
     * Runs one errand, again if its machine is lost, and waits for the result.
     *
     * @param abandon asked now and then; once it is true, the errand is cancelled and has no result
     */
    Optional<byte[]> run(String name, byte[] errand, BooleanSupplier abandon);

    @Override
    void close();
}
