package org.hydrobuild.engine.cpu.kernel;

/**
 * The layout of what a recurrent layer records. There is one block for each step, and a block has five parts of
 * {@code [sample][unit]}: four gates, and the memory that the step starts from.
 */
public final class Tape {
    public static final int GATES = 4;
    public static final int CANDIDATE = 3;
    public static final int MEMORY = 4;
    public static final int PARTS = 5;
    public static final int NEXT_MEMORY = PARTS + MEMORY;

    // An LSTM's other gates.
    static final int INPUT = 0;
    static final int FORGET = 1;
    public static final int OUTPUT = 2;

    // A GRU's.
    static final int RESET = 0;
    static final int UPDATE = 1;
    public static final int RECURRENT = 2;

    private Tape() {}
}
