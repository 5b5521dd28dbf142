package org.hydrobuild.engine.dl4j;

import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.hydrobuild.dsl.HydroException;

/** Turns the many ways in which ND4J runs out of memory into one piece of advice. */
final class OutOfMemory {
    /** ND4J has no exception type for it. These are the words of its allocators, of JavaCPP's, and of CUDA. */
    private static final Pattern SYMPTOM = Pattern.compile(
            "(?<!de)allocation failed|(failed to|cannot|can't) allocate|out of memory|bad_alloc|_ALLOC_FAILED"
                    + "|physical memory usage is too high",
            Pattern.CASE_INSENSITIVE);

    private OutOfMemory() {}

    /** Does work on a number of samples at once. */
    static <T> T advise(int samples, Supplier<T> work) {
        try {
            return work.get();
        } catch (RuntimeException | OutOfMemoryError failure) {
            for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
                if (SYMPTOM.matcher(String.valueOf(cause.getMessage())).find()) {
                    throw new HydroException(advice(samples) + "\n  ND4J said: " + cause.getMessage(), failure);
                }
            }
            throw failure;
        }
    }

    private static String advice(int samples) {
        if (samples <= 1) {
            return "The device has too little memory for this network. Use fewer units or a shorter window,"
                    + " or train with -Dhydro.engine=cpu.";
        }
        return "The device ran out of memory on a batch of " + samples + " samples. Try `batch: " + samples / 2
                + "` under `training`, or train with -Dhydro.engine=cpu.";
    }
}
