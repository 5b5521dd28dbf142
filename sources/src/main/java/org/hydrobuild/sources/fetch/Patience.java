package org.hydrobuild.sources.fetch;

import java.time.Duration;

/**
 * How long a download may take.
 *
 * @param silence the longest wait for a connection, or for the next bytes
 * @param grace what an attempt gets before it has received anything
 * @param bytesPerSecond each so many bytes earn an attempt one more second
 * @param retryAfter the longest pause that a server may ask for
 * @param total for all attempts and pauses together
 * @param betweenLines the time between two lines of progress in the log
 */
record Patience(
        Duration silence,
        Duration grace,
        long bytesPerSecond,
        Duration retryAfter,
        Duration total,
        Duration betweenLines) {
    static final Patience USUAL = new Patience(
            Duration.ofSeconds(30),
            Duration.ofMinutes(1),
            5_000,
            Duration.ofMinutes(5),
            Duration.ofHours(1),
            Duration.ofSeconds(10));

    /** The time that an attempt may have taken to receive so much. */
    Duration toReceive(long bytes) {
        return grace.plusMillis(bytes * 1000 / bytesPerSecond);
    }
}
