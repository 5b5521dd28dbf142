package org.hydrobuild.spark;

import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;
import org.hydrobuild.training.cluster.RemoteTask;
import org.hydrobuild.training.cluster.SerializedInputs;

/** What an executor runs. */
final class ExecutorTask implements Function<byte[], byte[]> {
    private static final long serialVersionUID = 1L;

    private final Broadcast<SerializedInputs> inputs;

    ExecutorTask(Broadcast<SerializedInputs> inputs) {
        this.inputs = inputs;
    }

    @Override
    public byte[] call(byte[] task) {
        TaskContext context = TaskContext.get();
        return RemoteTask.run(inputs.value(), task, context.cpus(), context::isInterrupted);
    }
}
