package org.hydrobuild.training.cluster;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * Machines that run {@link RemoteTask#run}. They are given bytes and give bytes back, so they need no file system. Safe
 * across threads.
 */
public interface Cluster extends AutoCloseable {
    /** Opens a cluster; found with {@link java.util.ServiceLoader}. */
    interface Provider {
        /**
         * Connects only once there is work.
         *
         * @param settings in the cluster's own terms
         * @param jars what its machines need to run a task
         */
        Cluster open(Map<String, String> settings, Supplier<List<Path>> jars);
    }

    /** How many tasks to keep sent. */
    int width();

    /** Makes the inputs of all tasks from here on known to every machine. */
    void broadcast(SerializedInputs inputs);

    /**
     * Runs one task, again if its machine is lost, and waits for the result.
     *
     * @param abandon asked now and then; once it is true, the task is cancelled and has no result
     */
    Optional<byte[]> run(String name, byte[] task, BooleanSupplier abandon);

    @Override
    void close();
}
