package org.hydrobuild.evaluation.gate;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.Metric;
import org.hydrobuild.dsl.Split;
import org.hydrobuild.evaluation.hindcast.Flood;
import org.hydrobuild.evaluation.hindcast.Hindcast;
import org.hydrobuild.evaluation.hindcast.ScoreFormat;
import org.hydrobuild.evaluation.metric.Score;
import org.hydrobuild.text.Decimals;
import org.hydrobuild.text.Phrases;

/** The test floods that are poorly predicted, each with the error that someone acting on the model would have met. */
record FloodWeakness(Hindcast hindcast) {
    private static final int FLOODS_NAMED = 3;

    Optional<Weakness> find() {
        Collection<List<Flood>> floods = hindcast.floods(Split.TEST);
        List<Flood> poor = floods.stream()
                .map(leads -> leads.stream().filter(FloodWeakness::isPoor).toList())
                .flatMap(leads -> Hindcast.worst(leads, Metric.ERROR_AT_PEAK).stream())
                .toList();
        if (poor.isEmpty()) {
            return Optional.empty();
        }
        // The highest are named, because those are the ones that people act on. Of many basins, none is the highest.
        boolean regional = hindcast.hasSeveralBasins();
        List<String> named = poor.stream()
                .sorted(Comparator.comparingDouble(flood -> -flood.relativeHeight()))
                .limit(regional ? 0 : FLOODS_NAMED)
                .map(this::line)
                .toList();
        return Optional.of(new Weakness(
                poor.size() + " of " + Phrases.count(floods.size(), "test flood") + (poor.size() == 1 ? " is" : " are")
                        + " poorly predicted"
                        + (regional ? "; see floods.csv." : poor.size() > FLOODS_NAMED ? ". The highest:" : ":"),
                named));
    }

    private static boolean isPoor(Flood flood) {
        return Weaknesses.isPoor(flood) || Weaknesses.hasPoorPeak(flood) || Weaknesses.missesThePeak(flood);
    }

    private String line(Flood flood) {
        String which = hindcast.which(flood.series());
        String start = flood.time() + (which.isEmpty() ? "" : " (" + which + ")") + ": ";
        Score atPeak = flood.score(Metric.ERROR_AT_PEAK);
        Score highest = flood.score(Metric.PEAK_ERROR);
        if (flood.series().leadSteps() == 0 || !atPeak.isDefined()) {
            return start
                    + Weaknesses.nse(flood)
                    + (highest.isDefined() ? ", peak " + error(flood, highest) + delay(flood) : "");
        }
        // A forecast's highest value may only echo the measured peak, so it is told only where it overshoots.
        boolean overshoots = Weaknesses.hasPoorPeak(flood) && highest.value() > Math.max(0, atPeak.value());
        return start + "the forecast for the peak was " + error(flood, atPeak) + ", " + Weaknesses.nse(flood)
                + (overshoots ? ", highest forecast " + error(flood, highest) + delay(flood) : "");
    }

    private static String error(Flood flood, Score error) {
        double size = Math.abs(error.value());
        String direction = error.value() < 0 ? " too low" : " too high";
        if (flood.gauge().kind() != Kind.DISCHARGE || flood.peak().observed() <= 0) {
            return ScoreFormat.level(size, flood.gauge()) + direction;
        }
        double percent = 100 * size / flood.peak().observed();
        return percent < 1 ? "within 1 %" : Decimals.fixed(percent, 0) + " %" + direction;
    }

    private static String delay(Flood flood) {
        Score timing = flood.score(Metric.PEAK_TIMING);
        if (!timing.isDefined() || timing.value() == 0 || !flood.peak().isPredictedInside()) {
            return "";
        }
        double hours = Math.abs(timing.value());
        String time = hours % 24 == 0
                ? Decimals.exact(hours / 24) + " d"
                : Decimals.exact(Math.rint(100 * hours) / 100) + " h";
        return " and " + time + (timing.value() < 0 ? " early" : " late");
    }
}
