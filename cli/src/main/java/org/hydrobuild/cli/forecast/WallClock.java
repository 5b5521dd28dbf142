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
record WallClock(@Nullable ZoneOffset zone, Span step, Instant present) {
    static final String STATE_ZONE =
            "the training data stated no zone, so give it as in --keys \"watershed: {zone: UTC+1}\"";

    /** @param purpose what needs the zone, for a message */
    ZoneOffset offset(String purpose) {
        if (isUntied()) {
            throw new HydroException(purpose + " needs the zone of the model's clock; " + STATE_ZONE);
        }
        return Objects.requireNonNullElse(zone, ZoneOffset.UTC);
    }

    LocalDateTime local(Instant instant, String purpose) {
        return LocalDateTime.ofInstant(instant, offset(purpose));
    }

    LocalDateTime now(String purpose) {
        return local(present, purpose);
    }

    private boolean isUntied() {
        return zone == null && step.meanMinutes() < Span.days(1).meanMinutes();
    }

    /** Now on the model's clock; where nothing ties that to the world's, the latest that it can be. */
    LocalDateTime presumed() {
        return isUntied() ? latest() : now("now");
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
