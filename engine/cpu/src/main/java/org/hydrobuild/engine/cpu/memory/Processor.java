package org.hydrobuild.engine.cpu.memory;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/** What this JVM and its processor offer, and the sizes that follow from it. */
public final class Processor {
    private static final boolean ARM = "aarch64".equals(System.getProperty("os.arch"));

    public static final boolean HAS_VECTOR_API =
            ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();

    /** Without the instruction, Java emulates a fused multiply-add hundreds of times more slowly. */
    public static final boolean HAS_FMA = ARM || usesFma();

    public static final int LANES = HAS_VECTOR_API ? VectorWidth.lanes() : 4;

    /** The columns that a matrix product works on at once. Rows are padded to a multiple of it. */
    public static final int PANEL = 2 * LANES;

    /**
     * The rows that a matrix product works on at once. ARM and AVX-512 have 32 vector registers; with the 16 of AVX2,
     * the JIT pushes the sums of more than four rows out to the stack.
     */
    public static final int BLOCK_HEIGHT = ARM || LANES >= 16 ? 8 : 4;

    private Processor() {}

    public static int padded(int width) {
        return roundUp(width, PANEL);
    }

    public static int roundUp(int value, int multiple) {
        return ceilDiv(value, multiple) * multiple;
    }

    public static int ceilDiv(int value, int divisor) {
        return (value + divisor - 1) / divisor;
    }

    private static boolean usesFma() {
        if (ModuleLayer.boot().findModule("jdk.management").isEmpty()) {
            return false;
        }
        try {
            HotSpotDiagnosticMXBean options = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            return options != null
                    && Boolean.parseBoolean(options.getVMOption("UseFMA").getValue());
        } catch (IllegalArgumentException notHotSpot) {
            return false;
        }
    }
}
