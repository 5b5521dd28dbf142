package org.hydrobuild.engine.cpu.kernel;

/**
 * Java cannot tell the processor to flush denormal numbers, each of which costs it over a hundred cycles. So whatever
 * decays is set to zero below these sizes, which keep products of two such values normal too. NaN is never flushed.
 */
final class FlushToZero {
    /** A recurrent layer's state. */
    static final float STATE = 1e-12f;

    /** A gradient on its way back through time. Adam's epsilon is twelve orders of magnitude larger. */
    static final float GRADIENT = 1e-20f;

    /** A weight, its gradient and its first moment. */
    static final float PARAMETER = 1e-16f;

    static final float SECOND_MOMENT = 1e-36f;

    private FlushToZero() {}
}
