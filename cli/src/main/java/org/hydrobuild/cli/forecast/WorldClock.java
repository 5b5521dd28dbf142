package org.hydrobuild.cli.forecast;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Objects;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.Span;
import org.jspecify.annotations.Nullable;

/**
 * Ties a model's clock to the world's. Where no zone is known, dates are taken as those of UTC, and hours are refused.
 *
 * @param zone null if nothing states it
 */
record WorldClock(@Nullable ZoneOffset zone, Span step, Instant present) {
    /** @param purpose what needs the zone, for a message */
    ZoneOffset offset(String purpose) {
        if (zone == null && step.meanMinutes() < Span.days(1).meanMinutes()) {
            throw new HydroException(
                    purpose + " needs the zone of the model's clock, and its training data stated none;"
                            + " give it as in --keys \"watershed: {zone: UTC+1}\"");
        }
        return Objects.requireNonNullElse(zone, ZoneOffset.UTC);
    }

    LocalDateTime local(Instant instant, String purpose) {
        return LocalDateTime.ofInstant(instant, offset(purpose));
    }

    LocalDateTime now(String purpose) {
        return local(present, purpose);
    }

    /** The earliest that it can be now on the model's clock. */
    LocalDateTime earliest() {
        return LocalDateTime.ofInstant(present, Objects.requireNonNullElse(zone, ZoneOffset.ofHours(-12)));
    }

    /** The latest that it can be now on the model's clock. */
    LocalDateTime latest() {
        return LocalDateTime.ofInstant(present, Objects.requireNonNullElse(zone, ZoneOffset.ofHours(14)));
    }
}
