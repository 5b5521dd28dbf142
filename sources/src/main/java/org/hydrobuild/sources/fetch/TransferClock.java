package org.hydrobuild.sources.fetch;

import java.time.Duration;
import java.util.Locale;
import org.hydrobuild.text.Decimals;

/** Says how far a download has come, and ends one that would take too long. */
final class TransferClock {
    private static final Duration BETWEEN_REDRAWS = Duration.ofMillis(200);

    private final String name;
    private final Patience patience;
    private final Locations.Watcher watcher;
    private final long start = System.nanoTime();
    private Duration attemptStart = Duration.ZERO;
    private Duration lastLine = Duration.ZERO;
    private Duration lastRedraw = Duration.ZERO;

    TransferClock(String name, Patience patience, Locations.Watcher watcher) {
        this.name = name;
        this.patience = patience;
        this.watcher = watcher;
    }

    void beginAttempt() {
        attemptStart = elapsed();
    }

    /** What remains to an attempt that has received so much, if it receives no more. */
    Duration left(long received) {
        Duration earned = attemptStart.plus(patience.toReceive(received));
        return (earned.compareTo(patience.total()) < 0 ? earned : patience.total()).minus(elapsed());
    }

    boolean allowsPause(Duration pause) {
        return pause.compareTo(patience.retryAfter()) <= 0
                && elapsed().plus(pause).compareTo(patience.total()) < 0;
    }

    /** @param promised negative if the server states no length */
    void check(long received, long promised) {
        Duration now = elapsed();
        if (left(received).isNegative()) {
            throw new HttpTransfer.Failure("the download is too slow, with " + amount(received, promised) + " after "
                    + words(now.minus(attemptStart)) + "; build again later");
        }
        if (now.minus(lastLine).compareTo(patience.betweenLines()) >= 0) {
            lastLine = now;
            watcher.info(name + ": " + amount(received, promised) + " after " + words(now));
        } else if (now.minus(lastRedraw).compareTo(BETWEEN_REDRAWS) >= 0) {
            lastRedraw = now;
            watcher.progress(name + ": " + amount(received, promised));
        }
    }

    static String words(Duration time) {
        long seconds = time.plusMillis(500).toSeconds();
        return seconds < 120 ? seconds + " s" : String.format(Locale.ROOT, "%.0f min", seconds / 60.0);
    }

    private static String amount(long received, long promised) {
        return size(received) + (promised < 0 ? "" : " of " + size(promised));
    }

    private static String size(long bytes) {
        return bytes < 100_000 ? bytes + " bytes" : Decimals.fixed(bytes / 1e6, 1) + " MB";
    }

    private Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - start);
    }
}
