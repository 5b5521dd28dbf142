package org.hydrobuild.runtime;

import java.time.LocalDateTime;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Unit;

/**
 * One predicted value.
 *
 * @param time the time that it is predicted for
 * @param inputsOutOfRange whether any value that it was computed from lies outside the range seen in training
 * @param outOfRange whether the value itself does
 */
public record Forecast(
        String variable,
        LocalDateTime issued,
        Span lead,
        LocalDateTime time,
        double value,
        Unit unit,
        boolean inputsOutOfRange,
        boolean outOfRange) {}
