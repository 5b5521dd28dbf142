package org.hydrobuild.pipeline.compute;

import org.hydrobuild.text.Decimals;

/** An amount of Java's memory, in the binary units of {@code -Xmx}. */
public record Heap(long bytes) {
    private static final long GIB = 1L << 30;

    public static Heap ofThisJvm() {
        return new Heap(Runtime.getRuntime().maxMemory());
    }

    /** How to get a heap of the wanted size, and in any case a larger one than this. */
    public String advice(long wanted) {
        String option = "-Xmx" + (Math.max(wanted - 1, bytes) / GIB + 1) + "g";
        return "give Java more, if the machine has it: -Dhydro.jvmArguments=" + option + " under Maven, else java "
                + option;
    }

    @Override
    public String toString() {
        return bytes < GIB ? (bytes >> 20) + " MiB" : Decimals.fixed((double) bytes / GIB, 1) + " GiB";
    }
}
