package org.hydrobuild.engine.dl4j;

import org.bytedeco.javacpp.BytePointer;
import org.hydrobuild.dsl.HydroException;

/**
 * Starts CUDA ahead of ND4J, which reports a missing library, driver or device alike as a backend that is not on the
 * class path. The bindings come with the CUDA backend alone, hence the reflection.
 */
final class CudaRuntime {
    private CudaRuntime() {}

    /** Does nothing under another backend. A missing library is an {@link UnsatisfiedLinkError}. */
    static void startIfPresent() {
        try {
            Class<?> runtime = Class.forName("org.bytedeco.cuda.global.cudart");
            int status = (Integer)
                    runtime.getMethod("cudaGetDeviceCount", int[].class).invoke(null, (Object) new int[1]);
            if (status != 0) {
                BytePointer text = (BytePointer)
                        runtime.getMethod("cudaGetErrorString", int.class).invoke(null, status);
                throw new HydroException(
                        "CUDA finds no usable driver or device: \"" + text.getString() + "\" (error " + status + ")");
            }
            Class.forName("org.bytedeco.cuda.global.cublas");
        } catch (ClassNotFoundException otherBackend) {
            // Nothing to start.
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("the CUDA bindings do not answer", e);
        }
    }
}
