package org.hydrobuild.engine.cpu.kernel;

/**
 * The two S-shaped functions, each as {@code shift + scale * tanh(scale * x)}. The tanh is {@code x P(x^2) / Q(x^2)}, a
 * minimax fit on [0, 8] that is within 4e-7 in float arithmetic. An infinite argument gives NaN.
 */
public enum SCurve {
    TANH(1, 0),
    SIGMOID(0.5f, 0.5f);

    /** Arguments are clamped to this, where the fit gives exactly one. */
    static final float LIMIT = 8.03986f;

    static final float P1 = 0.13446788f;
    static final float P2 = 0.0035743054f;
    static final float P3 = 2.1938988e-5f;
    static final float P4 = 1.5292251e-8f;
    static final float Q1 = 0.46780118f;
    static final float Q2 = 0.026174774f;
    static final float Q3 = 3.4157053e-4f;
    static final float Q4 = 8.547613e-7f;

    final float scale;
    final float shift;

    SCurve(float scale, float shift) {
        this.scale = scale;
        this.shift = shift;
    }
}
