package org.hydrobuild.training.cluster;

import java.io.Serializable;
import org.hydrobuild.training.checkpoint.Wire;
import org.hydrobuild.training.job.SharedInputs;
import org.jspecify.annotations.Nullable;

/** The {@link SharedInputs} as a cluster is sent them. A machine reads them once, for as long as it holds this. */
public final class SerializedInputs implements Serializable {
    private static final long serialVersionUID = 1L;

    private final byte[] bytes;
    private transient @Nullable SharedInputs read;

    SerializedInputs(SharedInputs inputs) {
        bytes = Wire.write(inputs::writeTo);
    }

    synchronized SharedInputs inputs() {
        if (read == null) {
            read = Wire.read(bytes, SharedInputs::readFrom);
        }
        return read;
    }
}
