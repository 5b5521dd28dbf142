package org.hydrobuild.evaluation.gate;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.Metric;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Split;
import org.hydrobuild.evaluation.hindcast.Flood;
import org.hydrobuild.evaluation.hindcast.Hindcast;
import org.hydrobuild.evaluation.hindcast.PredictedSeries;
import org.hydrobuild.evaluation.hindcast.ScoreFormat;
import org.hydrobuild.evaluation.hindcast.ScoredPart;
import org.hydrobuild.evaluation.hindcast.StepSubset;
import org.hydrobuild.evaluation.hindcast.WarningEpisodes;
import org.hydrobuild.evaluation.metric.Score;
import org.hydrobuild.evaluation.observed.ObservedGauge;
import org.hydrobuild.evaluation.observed.Steps;
import org.hydrobuild.text.Decimals;
import org.hydrobuild.text.Phrases;

/** What a reader should know about the test period whether or not a gate asks for it, the gravest first. */
public final class Weaknesses {
    /** Below this NSE a simulation is commonly called unsatisfactory (Moriasi et al. 2007). */
    public static final double POOR_NSE = 0.5;

    static final double LEAST_SCORED = 0.8;
    private static final double MOST_VOLUME_ERROR = 25;
    private static final double MOST_PEAK_ERROR = 40;
    private static final double MOST_OUT_OF_RANGE = 5;
    private static final double MOST_COVERAGE_SHORTFALL = 5;

    private final Hindcast hindcast;
    private final List<StepSubset> periods;

    Weaknesses(Hindcast hindcast) {
        this.hindcast = hindcast;
        periods = hindcast.wholes(Split.TEST);
    }

    List<Weakness> all() {
        Stream<String> gravest = Stream.of(unscored(), poorFit()).flatMap(Optional::stream);
        return Stream.concat(gravest.map(Weakness::new), ofAnyBasin().stream()).toList();
    }

    /** Those that say as much of many basins as of one. */
    List<Weakness> ofAnyBasin() {
        return Stream.of(
                        new StormWeakness(hindcast).find(),
                        new FloodWeakness(hindcast).find(),
                        unusedData().map(Weakness::new),
                        perfectForecast().map(Weakness::new),
                        spreadInputs().map(Weakness::new),
                        warnings(WarningEpisodes.Outcome.MISS),
                        warnings(WarningEpisodes.Outcome.FALSE_ALARM),
                        narrowBand().map(Weakness::new),
                        beyondTraining().map(Weakness::new),
                        beaten(Metric.CLIMATOLOGY_SKILL, "the training years' mean for the time of year"),
                        hindcast.readsItsTarget()
                                ? beaten(Metric.PERSISTENCE_SKILL, "repeating the last observed value")
                                : Optional.<Weakness>empty(),
                        volume().map(Weakness::new),
                        poorYears().map(Weakness::new),
                        outOfRange().map(Weakness::new))
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<String> unscored() {
        return periods.stream()
                .min(Comparator.comparingDouble(Weaknesses::shareScored))
                .filter(period -> shareScored(period) < LEAST_SCORED)
                .map(period -> "Only " + Decimals.fixed(Math.floor(100 * shareScored(period)), 0)
                        + " % of the test period has both an observation and a prediction" + at(period) + ".");
    }

    static double shareScored(StepSubset period) {
        return (double) period.size() / Math.max(1, period.gauge().declaredSteps(Split.TEST));
    }

    private Optional<String> poorFit() {
        return Hindcast.worst(periods, Metric.NSE)
                .filter(Weaknesses::isPoor)
                .map(period -> "The fit is poor: " + nse(period) + at(period) + "." + fairLeads(period));
    }

    /** The worst lead alone would hide that the shorter ones can be used. */
    private String fairLeads(StepSubset worst) {
        return periods.stream()
                .filter(period -> period.gauge().equals(worst.gauge()))
                .takeWhile(period -> !isPoor(period))
                .reduce((shorter, longer) -> longer)
                .map(StepSubset::series)
                .map(series -> " It is " + POOR_NSE + " or more up to a lead of " + series.lead() + ".")
                .orElse("");
    }

    private Optional<Weakness> warnings(WarningEpisodes.Outcome outcome) {
        Map<List<Object>, WarningEpisodes> worstLeads = new LinkedHashMap<>();
        BinaryOperator<WarningEpisodes> worse =
                BinaryOperator.maxBy(Comparator.comparingInt(level -> level.count(outcome)));
        for (PredictedSeries series : hindcast.predictions()) {
            series.warnings(Split.TEST)
                    .forEach(level -> worstLeads.merge(List.of(series.gauge(), level.name()), level, worse));
        }
        List<String> levels = worstLeads.values().stream()
                .filter(level -> level.count(outcome) > 0)
                .map(level -> level.count(outcome) + " of "
                        + (level.count(outcome) + level.count(WarningEpisodes.Outcome.HIT)) + " at "
                        + hindcast.place(level))
                .toList();
        String sentence = (outcome == WarningEpisodes.Outcome.MISS ? "Warnings are missed" : "Some alarms are false")
                + (hindcast.hasSeveralLeads() ? "; at the worst leads:" : ":");
        return levels.isEmpty() ? Optional.empty() : Optional.of(new Weakness(sentence, levels));
    }

    /** Appending to a record trains the same model on the same years, which nothing else would show. */
    private Optional<String> unusedData() {
        return hindcast.byGauge().keySet().stream()
                .filter(gauge -> unused(gauge).count(gauge::isObserved)
                        > Math.max(
                                1,
                                Span.days(1).meanMinutes() / gauge.axis().step().meanMinutes()))
                .max(Comparator.comparing(Weaknesses::hasUnusedRecord)
                        .thenComparingLong(gauge -> unused(gauge).count(gauge::isObserved)))
                .map(gauge -> {
                    Steps unused = unused(gauge);
                    int peak = unused.highest(gauge::observed).orElseThrow();
                    return "The record goes on after the last period, to "
                            + gauge.time(unused.stream()
                                    .filter(gauge::isObserved)
                                    .max()
                                    .orElseThrow()) + ": "
                            + Phrases.count(unused.count(gauge::isObserved), "measured step") + " of "
                            + hindcast.name(gauge) + " are neither learnt from nor scored."
                            + (hasUnusedRecord(gauge)
                                    ? " They hold " + ScoreFormat.level(gauge.observed(peak), gauge) + " at "
                                            + gauge.time(peak) + ", more than any period does."
                                    : "")
                            + " Extend the periods, or let them follow the record with periods.rolling.";
                });
    }

    private static Steps unused(ObservedGauge gauge) {
        return new Steps(gauge.allPeriods().to(), gauge.axis().size());
    }

    private static boolean hasUnusedRecord(ObservedGauge gauge) {
        double highest = gauge.observed(unused(gauge).highest(gauge::observed).orElseThrow());
        return gauge.periods().stream()
                .noneMatch(period -> gauge.distribution(period).percentile(100) >= highest);
    }

    private Optional<String> perfectForecast() {
        List<String> forecasts = hindcast.forecastInputs();
        return forecasts.isEmpty()
                ? Optional.empty()
                : Optional.of("All scores assume a perfect forecast of " + Phrases.few(forecasts)
                        + ": the model was given what was measured after the issue time. In use it will do worse.");
    }

    private Optional<String> spreadInputs() {
        List<String> spread = hindcast.spec().spreadIntoForecasts();
        return spread.isEmpty()
                ? Optional.empty()
                : Optional.of("Coarse values of " + Phrases.few(spread) + " were spread over finer steps: the model "
                        + "was given what is known only at each interval's end. In use it may do worse.");
    }

    private Optional<String> narrowBand() {
        if (hindcast.spec().uncertainty() == null) {
            return Optional.empty();
        }
        return narrowBand(periods, "the test observations")
                .or(() -> narrowBand(
                        periods.stream().map(StepSubset::highestPredictions).toList(),
                        "the test observations where the prediction is in its highest " + StepSubset.HIGHEST_PERCENT
                                + " %"));
    }

    private Optional<String> narrowBand(List<StepSubset> subsets, String what) {
        return Hindcast.worstDefined(subsets, Metric.COVERAGE)
                .filter(Weaknesses::isTooNarrow)
                .map(subset -> "The " + subset.series().band().title() + " holds only "
                        + ScoreFormat.of(subset, Metric.COVERAGE) + " of " + what + at(subset) + ".");
    }

    /** Whether a band holds clearly less than it claims. */
    public static boolean isTooNarrow(ScoredPart part) {
        return part.value(Metric.COVERAGE) < part.series().band().claimedPercent() - MOST_COVERAGE_SHORTFALL;
    }

    private Optional<String> beyondTraining() {
        return hindcast.floodsAtWorstLead(Split.TEST).stream()
                // What one basin never saw, a model of many may have learnt elsewhere.
                .filter(flood -> !hindcast.hasSeveralBasins() && flood.exceedsTraining())
                .max(Comparator.comparingDouble(Flood::relativeHeight))
                .map(flood -> "The model never learnt a flood as high as that of " + flood.time() + ": "
                        + flood.gauge().variable() + " reached "
                        + ScoreFormat.level(flood.peak().observed(), flood.gauge()) + ", against "
                        + ScoreFormat.level(flood.gauge().trainingHighest(), flood.gauge()) + " in training.");
    }

    private Optional<Weakness> beaten(Metric skill, String reference) {
        return Hindcast.worstDefined(periods, skill)
                .filter(period -> period.value(skill) < 0)
                .map(period -> new Weakness("The model does worse than " + reference + ": its skill is "
                        + ScoreFormat.of(period, skill) + at(period) + "."));
    }

    private Optional<String> volume() {
        List<StepSubset> flows = periods.stream()
                .filter(period -> period.gauge().kind() == Kind.DISCHARGE)
                .toList();
        return Hindcast.worstDefined(flows, Metric.RELATIVE_ERROR)
                .filter(period -> Math.abs(period.value(Metric.RELATIVE_ERROR)) > MOST_VOLUME_ERROR)
                .map(period ->
                        "The volume is off by " + ScoreFormat.of(period, Metric.RELATIVE_ERROR) + at(period) + ".");
    }

    private Optional<String> poorYears() {
        if (hindcast.hasSeveralBasins()) {
            return Optional.empty();
        }
        List<StepSubset> all = periods.stream()
                .map(Weaknesses::halfScoredYears)
                .filter(years -> years.size() > 1)
                .flatMap(List::stream)
                .toList();
        return Hindcast.worst(all, Metric.NSE).filter(Weaknesses::isPoor).map(worst -> {
            List<StepSubset> years = halfScoredYears(worst.series().whole(Split.TEST));
            long poor = years.stream().filter(Weaknesses::isPoor).count();
            return poor + " of " + years.size() + " test years " + (poor == 1 ? "has" : "have") + " an NSE below "
                    + POOR_NSE + "; the worst is " + hindcast.place(worst) + ", " + nse(worst) + ".";
        });
    }

    /** The few dry months at the end of a period are no year. */
    private static List<StepSubset> halfScoredYears(StepSubset period) {
        double halfAYear =
                Span.months(6).meanMinutes() / period.gauge().axis().step().meanMinutes();
        return period.years().stream()
                .filter(year -> year.score(Metric.NSE).isDefined() && year.size() >= halfAYear)
                .toList();
    }

    private Optional<String> outOfRange() {
        return Hindcast.worstDefined(periods, Metric.OUT_OF_RANGE)
                .filter(period -> period.value(Metric.OUT_OF_RANGE) > MOST_OUT_OF_RANGE)
                .map(period -> ScoreFormat.of(period, Metric.OUT_OF_RANGE)
                        + " of test predictions rest on values outside the range seen in training" + at(period)
                        + ". The hydrograph marks them, and predict --series names the inputs.");
    }

    /** Whether a part's NSE is low or undefined. */
    public static boolean isPoor(ScoredPart part) {
        return !(part.value(Metric.NSE) >= POOR_NSE);
    }

    /** Whether a peak of discharge is far off, which a fair NSE can hide. */
    public static boolean hasPoorPeak(Flood flood) {
        return flood.gauge().kind() == Kind.DISCHARGE
                && Math.abs(flood.value(Metric.PEAK_RELATIVE_ERROR)) > MOST_PEAK_ERROR;
    }

    /** The same for the forecast of the peak's own step. A model that repeats the gauge has a fine peak, one lead late. */
    public static boolean missesThePeak(Flood flood) {
        return flood.gauge().kind() == Kind.DISCHARGE
                && flood.series().leadSteps() > 0
                && 100 * Math.abs(flood.value(Metric.ERROR_AT_PEAK))
                        > MOST_PEAK_ERROR * flood.peak().observed();
    }

    static String nse(ScoredPart part) {
        Score score = part.score(Metric.NSE);
        return score.isDefined() ? "NSE " + Decimals.fixed(score.value(), 2) : "no NSE because " + score.reason();
    }

    private String at(ScoredPart part) {
        String place = hindcast.which(part.series());
        return place.isEmpty() ? "" : " (" + place + ")";
    }
}
