package org.hydrobuild.evaluation.gate;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.Metric;
import org.hydrobuild.dsl.Split;
import org.hydrobuild.evaluation.cut.Cut;
import org.hydrobuild.evaluation.cut.Figures;
import org.hydrobuild.evaluation.cut.Flood;
import org.hydrobuild.evaluation.cut.Gauge;
import org.hydrobuild.evaluation.cut.Hindcast;
import org.hydrobuild.evaluation.cut.Stretch;
import org.hydrobuild.evaluation.cut.Track;
import org.hydrobuild.evaluation.cut.Warnings;
import org.hydrobuild.evaluation.metric.Score;

/** What a reader should know about the test period whether or not a gate asks for it, the gravest first. */
public final class Concerns {
    /** Below this NSE a simulation is commonly called unsatisfactory (Moriasi et al. 2007). */
    public static final double POOR_NSE = 0.5;

    private static final int FLOODS_NAMED = 3;
    private static final double LEAST_SCORED = 0.8;
    private static final double MOST_VOLUME_ERROR = 25;
    private static final double MOST_OUT_OF_RANGE = 5;

    private final Hindcast hindcast;
    private final List<Stretch> periods;

    Concerns(Hindcast hindcast) {
        this.hindcast = hindcast;
        periods = hindcast.wholes(Split.TEST);
    }

    List<String> all() {
        return Stream.of(
                        unscored(),
                        poorFit(),
                        poorFloods(),
                        warnings(Warnings.Outcome.MISS),
                        warnings(Warnings.Outcome.FALSE_ALARM),
                        beyondTraining(),
                        beaten(Metric.CLIMATOLOGY_SKILL, "the training years' mean for the time of year"),
                        hindcast.readsItsTarget()
                                ? beaten(Metric.PERSISTENCE_SKILL, "repeating the last observed value")
                                : Optional.<String>empty(),
                        volume(),
                        poorYears(),
                        outOfRange())
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<String> unscored() {
        return periods.stream()
                .min(Comparator.comparingDouble(Concerns::shareScored))
                .filter(period -> shareScored(period) < LEAST_SCORED)
                .map(period -> "Only " + Figures.decimals(Math.floor(100 * shareScored(period)), 0)
                        + " % of the test period has both an observation and a prediction" + at(period) + ".");
    }

    private static double shareScored(Stretch period) {
        return (double) period.size() / Math.max(1, period.track().gauge().declaredSteps(Split.TEST));
    }

    private Optional<String> poorFit() {
        return Hindcast.worst(periods, Metric.NSE)
                .filter(Concerns::isPoor)
                .map(period -> "The fit is poor: " + nse(period) + at(period) + ".");
    }

    private Optional<String> poorFloods() {
        List<Flood> floods = hindcast.floodsAtWorstLead(Split.TEST);
        List<Flood> poor = floods.stream().filter(Concerns::isPoor).toList();
        if (poor.isEmpty()) {
            return Optional.empty();
        }
        // The highest are named, because those are the ones that people act on.
        String named = poor.stream()
                .sorted(Comparator.comparingDouble(flood -> -flood.relativeHeight()))
                .limit(FLOODS_NAMED)
                .map(flood -> hindcast.place(flood) + ", " + nse(flood))
                .collect(Collectors.joining("; "));
        return Optional.of(poor.size() + " of " + Figures.count(floods.size(), "test flood")
                + (poor.size() == 1 ? " is" : " are") + " poorly predicted"
                + (poor.size() > FLOODS_NAMED ? ". The highest: " : ": ") + named + ".");
    }

    private Optional<String> warnings(Warnings.Outcome outcome) {
        Map<List<Object>, Warnings> worstLeads = new LinkedHashMap<>();
        for (Track track : hindcast.tracks()) {
            for (Warnings level : track.warnings(Split.TEST)) {
                worstLeads.merge(
                        List.of(track.gauge(), level.name()),
                        level,
                        (one, other) -> other.episodes(outcome).size()
                                        > one.episodes(outcome).size()
                                ? other
                                : one);
            }
        }
        String levels = worstLeads.values().stream()
                .filter(level -> !level.episodes(outcome).isEmpty())
                .map(level -> {
                    int count = level.episodes(outcome).size();
                    return count + " of "
                            + (count + level.episodes(Warnings.Outcome.HIT).size()) + " at " + hindcast.place(level);
                })
                .collect(Collectors.joining("; "));
        return levels.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        (outcome == Warnings.Outcome.MISS ? "Warnings missed: " : "False alarms: ") + levels + ".");
    }

    private Optional<String> beyondTraining() {
        return hindcast.floodsAtWorstLead(Split.TEST).stream()
                .filter(Flood::exceedsTraining)
                .max(Comparator.comparingDouble(Flood::relativeHeight))
                .map(flood -> {
                    Gauge gauge = flood.track().gauge();
                    return "The model never learnt a flood as high as that of "
                            + flood.name().replace('T', ' ') + ": "
                            + gauge.variable() + " reached "
                            + Figures.level(flood.peak().observed(), gauge)
                            + ", against "
                            + Figures.level(gauge.distribution(Split.TRAIN).percentile(100), gauge)
                            + " in training.";
                });
    }

    private Optional<String> beaten(Metric skill, String reference) {
        return worstDefined(skill)
                .filter(period -> period.score(skill).value() < 0)
                .map(period -> "The model does worse than " + reference + ": skill " + figure(period, skill)
                        + at(period) + ".");
    }

    private Optional<String> volume() {
        return Hindcast.worst(
                        periods.stream()
                                .filter(period -> period.track().gauge().kind() == Kind.DISCHARGE)
                                .toList(),
                        Metric.RELATIVE_ERROR)
                .filter(period -> Math.abs(period.score(Metric.RELATIVE_ERROR).value()) > MOST_VOLUME_ERROR)
                .map(period -> "The volume is off by " + figure(period, Metric.RELATIVE_ERROR) + at(period) + ".");
    }

    private Optional<String> poorYears() {
        return worstDefined(Metric.NSE).flatMap(period -> {
            List<Stretch> years = period.years().stream()
                    .filter(year -> year.score(Metric.NSE).isDefined())
                    .toList();
            long poor = years.stream().filter(Concerns::isPoor).count();
            return Hindcast.worst(years, Metric.NSE)
                    .filter(year -> years.size() > 1 && poor > 0)
                    .map(year -> poor + " of " + years.size() + " test years " + (poor == 1 ? "has" : "have")
                            + " an NSE below " + POOR_NSE + "; the worst is " + hindcast.place(year) + ", "
                            + nse(year) + ".");
        });
    }

    private Optional<String> outOfRange() {
        return worstDefined(Metric.OUT_OF_RANGE)
                .filter(period -> period.score(Metric.OUT_OF_RANGE).value() > MOST_OUT_OF_RANGE)
                .map(period -> figure(period, Metric.OUT_OF_RANGE)
                        + " of test predictions rest on values outside the range seen in training" + at(period) + ".");
    }

    private Optional<Stretch> worstDefined(Metric metric) {
        return Hindcast.worst(
                periods.stream()
                        .filter(period -> period.score(metric).isDefined())
                        .toList(),
                metric);
    }

    /** Whether a cut's NSE is low or undefined. */
    public static boolean isPoor(Cut cut) {
        return !(cut.score(Metric.NSE).value() >= POOR_NSE);
    }

    private static String nse(Cut cut) {
        Score score = cut.score(Metric.NSE);
        return score.isDefined() ? "NSE " + Figures.decimals(score.value(), 2) : "no NSE because " + score.reason();
    }

    private static String figure(Cut cut, Metric metric) {
        return Figures.of(metric, cut.score(metric), cut.track().gauge().unit());
    }

    private String at(Cut cut) {
        String place = hindcast.place(cut);
        return place.isEmpty() ? "" : " (" + place + ")";
    }
}
