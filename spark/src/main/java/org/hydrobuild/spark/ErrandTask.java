package org.hydrobuild.spark;

import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;
import org.hydrobuild.training.Errand;

/** What an executor runs. */
final class ErrandTask implements Function<byte[], byte[]> {
    private static final long serialVersionUID = 1L;

    private final Broadcast<byte[]> material;

    ErrandTask(Broadcast<byte[]> material) {
        this.material = material;
    }

    @Override
    public byte[] call(byte[] errand) {
        TaskContext task = TaskContext.get();
        return Errand.run(material.value(), errand, task.cpus(), task::isInterrupted);
    }
}
