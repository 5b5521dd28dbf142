package org.hydrobuild.evaluation.metric;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/**
 * A metric's value, or the reason why it has none.
 *
 * @param value NaN if the score is undefined
 * @param reason why it is undefined; empty if it is not
 */
public record Score(double value, String reason) {
    public static Score of(double value) {
        return Double.isFinite(value) ? new Score(value, "") : undefined("the result is not a finite number");
    }

    public static Score undefined(String reason) {
        return new Score(Double.NaN, reason);
    }

    public boolean isDefined() {
        return !Double.isNaN(value);
    }

    /** A score that follows from this one, and is undefined where this one is. */
    public Score map(DoubleUnaryOperator formula) {
        return isDefined() ? of(formula.applyAsDouble(value)) : this;
    }

    /** A score that follows from two, and is undefined where either is. */
    public Score with(Score other, DoubleBinaryOperator formula) {
        return isDefined() ? other.map(second -> formula.applyAsDouble(value, second)) : this;
    }
}
