package org.hydrobuild.evaluation.hindcast;

import java.util.List;
import org.hydrobuild.dsl.Metric;
import org.hydrobuild.evaluation.metric.Distribution;
import org.hydrobuild.evaluation.metric.Score;
import org.hydrobuild.evaluation.observed.FloodEvent;
import org.hydrobuild.evaluation.observed.RainShares;
import org.hydrobuild.evaluation.storm.StormResponse;

/** How a series did around one observed peak. */
public record Flood(StepSubset subset, Peak peak) implements ScoredPart {
    static Flood of(StepSubset period, FloodEvent event) {
        StepSubset window = period.during(event.window(), period.gauge().axis().format(event.peak()));
        return new Flood(window, new Peak(period.series(), event.window(), event.peak()));
    }

    /** The time of the observed peak. */
    @Override
    public String name() {
        return subset.name();
    }

    /** The time of the observed peak, for people. */
    public String time() {
        return gauge().time(peak.step());
    }

    /** Whether the peak is higher than anything observed in the training period. */
    public boolean exceedsTraining() {
        return peak.observed() > gauge().trainingHighest();
    }

    /** The peak's height over its period's median, as a share of the highest peak's. It compares across gauges. */
    public double relativeHeight() {
        Distribution all = gauge().distribution(period());
        return (peak.observed() - all.percentile(50)) / (all.percentile(100) - all.percentile(50));
    }

    public StormResponse storm() {
        return series().storm(peak.step());
    }

    public List<RainShares.Share> rainShares() {
        return gauge().rainShares().around(peak.step());
    }

    @Override
    public Score score(Metric metric) {
        return switch (metric) {
            case RAIN_SHARE_DEPARTURE -> gauge().rainShares().departure(peak.step());
            case STORM_RESPONSE -> storm().response();
            case PEAK_ERROR -> peak.error();
            case PEAK_RELATIVE_ERROR -> peak.relativeError();
            case PEAK_TIMING -> peak.delay();
            case ERROR_AT_PEAK -> peak.errorAtObservedPeak();
            // A score of the limbs alone would hide that the flood itself went unpredicted.
            default -> peak.errorAtObservedPeak().isDefined() ? subset.score(metric) : peak.errorAtObservedPeak();
        };
    }
}
