package org.hydrobuild.dsl;

import java.util.Locale;

/** Every score that Hydro computes. Gates, result files and the report all call it by its name in lower case. */
public enum Metric {
    NSE("NSE", Scope.SERIES, Measure.NUMBER, Best.HIGHEST),
    LOG_NSE("log NSE", Scope.SERIES, Measure.NUMBER, Best.HIGHEST),
    KGE("KGE", Scope.SERIES, Measure.NUMBER, Best.HIGHEST),
    R("r", Scope.SERIES, Measure.NUMBER, Best.HIGHEST),
    ALPHA("α, ratio of deviations", Scope.SERIES, Measure.NUMBER, Best.NEAREST_ONE),
    BETA_KGE("β, ratio of means", Scope.SERIES, Measure.NUMBER, Best.NEAREST_ONE),
    BETA_NSE("Bias over deviation", Scope.SERIES, Measure.NUMBER, Best.NEAREST_ZERO),
    R2("r²", Scope.SERIES, Measure.NUMBER, Best.HIGHEST),
    RMSE("RMSE", Scope.SERIES, Measure.TARGET_UNIT, Best.LOWEST),
    MAE("MAE", Scope.SERIES, Measure.TARGET_UNIT, Best.LOWEST),
    RSR("RSR", Scope.SERIES, Measure.NUMBER, Best.LOWEST),
    VE("Volumetric efficiency", Scope.SERIES, Measure.NUMBER, Best.HIGHEST),
    RELATIVE_ERROR("Volume error", Scope.SERIES, Measure.PERCENT, Best.NEAREST_ZERO),
    CONDITIONAL_BIAS("Conditional bias", Scope.SERIES, Measure.NUMBER, Best.LOWEST),
    UNCONDITIONAL_BIAS("Unconditional bias", Scope.SERIES, Measure.NUMBER, Best.LOWEST),
    FHV("FHV, high-flow bias", Scope.SERIES, Measure.PERCENT, Best.NEAREST_ZERO),
    FMS("FMS, mid-flow slope bias", Scope.SERIES, Measure.PERCENT, Best.NEAREST_ZERO),
    FLV("FLV, low-flow bias", Scope.SERIES, Measure.PERCENT, Best.NEAREST_ZERO),
    PERSISTENCE_SKILL("Skill over persistence", Scope.SERIES, Measure.NUMBER, Best.HIGHEST),
    CLIMATOLOGY_SKILL("Skill over climatology", Scope.SERIES, Measure.NUMBER, Best.HIGHEST),
    OUT_OF_RANGE("Outside the training range", Scope.SERIES, Measure.PERCENT, Best.LOWEST),

    COVERAGE("Coverage", Scope.BAND, Measure.PERCENT, Best.HIGHEST),
    WIDTH("Mean width", Scope.BAND, Measure.TARGET_UNIT, Best.LOWEST),
    CRPS("CRPS", Scope.BAND, Measure.TARGET_UNIT, Best.LOWEST),
    PEAK_ERROR("Peak error", Scope.PEAK, Measure.TARGET_UNIT, Best.NEAREST_ZERO),
    PEAK_RELATIVE_ERROR("Relative peak error", Scope.PEAK, Measure.PERCENT, Best.NEAREST_ZERO),
    PEAK_TIMING("Peak delay", Scope.PEAK, Measure.HOURS, Best.NEAREST_ZERO),
    ERROR_AT_PEAK("Error at the peak", Scope.PEAK, Measure.TARGET_UNIT, Best.NEAREST_ZERO),

    RAIN_SHARE_DEPARTURE("Rain share departure", Scope.FLOOD, Measure.PERCENT, Best.LOWEST),

    HITS("Hits", Scope.WARNING_LEVEL, Measure.COUNT, Best.HIGHEST),
    MISSES("Misses", Scope.WARNING_LEVEL, Measure.COUNT, Best.LOWEST),
    FALSE_ALARMS("False alarms", Scope.WARNING_LEVEL, Measure.COUNT, Best.LOWEST),
    HIT_RATE("Hit rate", Scope.WARNING_LEVEL, Measure.NUMBER, Best.HIGHEST),
    FALSE_ALARM_RATIO("False alarm ratio", Scope.WARNING_LEVEL, Measure.NUMBER, Best.LOWEST),
    CSI("Critical success index", Scope.WARNING_LEVEL, Measure.NUMBER, Best.HIGHEST),

    SIGNATURE_ERROR("Signature error", Scope.SIGNATURE, Measure.PERCENT, Best.NEAREST_ZERO),
    @SinceFormat(2)
    STORM_RESPONSE("Storm response", Scope.STORM, Measure.NUMBER, Best.HIGHEST);

    /** What a metric is taken of. */
    public enum Scope {
        /** Any set of observed and predicted values. */
        SERIES,
        /** Any set of observed values and their predicted quantiles. */
        BAND,
        /** The highest value of a flood, a year or a period. */
        PEAK,
        /** One flood. */
        FLOOD,
        /** The times at which a warning level is reached. */
        WARNING_LEVEL,
        /** One flow signature. */
        SIGNATURE,
        /** The storm of one flood, made larger and smaller; or the median over the floods of a year or a period. */
        STORM
    }

    /** What a metric's value is counted in. */
    public enum Measure {
        NUMBER,
        TARGET_UNIT,
        PERCENT,
        HOURS,
        COUNT
    }

    /** Which of several values is the best. */
    public enum Best {
        HIGHEST,
        LOWEST,
        NEAREST_ZERO,
        NEAREST_ONE
    }

    private final String title;
    private final Scope scope;
    private final Measure measure;
    private final Best best;

    Metric(String title, Scope scope, Measure measure, Best best) {
        this.title = title;
        this.scope = scope;
        this.measure = measure;
        this.best = best;
    }

    /** What tables for people call it. */
    public String title() {
        return title;
    }

    public Scope scope() {
        return scope;
    }

    public Measure measure() {
        return measure;
    }

    public Best best() {
        return best;
    }

    /** A value turned so that lower is always better, for ranking. Differences keep the metric's own unit. */
    public double badness(double value) {
        return switch (best) {
            case HIGHEST -> -value;
            case LOWEST -> value;
            case NEAREST_ZERO -> Math.abs(value);
            case NEAREST_ONE -> Math.abs(value - 1);
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
