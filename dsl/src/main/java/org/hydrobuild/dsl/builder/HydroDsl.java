package org.hydrobuild.dsl.builder;

import static org.hydrobuild.dsl.builder.TreeBuilder.start;

import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.Metric;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Uncertainty;
import org.hydrobuild.dsl.Unit;

/** Where each part of a Java definition starts. Import these statically. */
public final class HydroDsl {
    private HydroDsl() {}

    /** A model of this name. */
    public static ModelBuilder model(String name) {
        return model().model(name);
    }

    /** A model with no name yet, for parts that several models share. */
    public static ModelBuilder model() {
        return start(ModelBuilder.class);
    }

    /** A watershed with the model's time step. */
    public static WatershedBuilder watershed(Span step) {
        return watershed().step(step);
    }

    /** A watershed with no step yet, to change one that is inherited. */
    public static WatershedBuilder watershed() {
        return start(WatershedBuilder.class);
    }

    public static BasinsBuilder basins() {
        return start(BasinsBuilder.class);
    }

    public static FineTuneBuilder fineTune() {
        return start(FineTuneBuilder.class);
    }

    /** A file, from the project's root. */
    public static SourceBuilder file(String path) {
        return source().file(path);
    }

    /** A download, pinned by its SHA-256 in hexadecimal. */
    public static SourceBuilder url(String url, String sha256) {
        return source().url(url).sha256(sha256);
    }

    /** A file inside the Maven artifact {@code group:artifact:version}. */
    public static SourceBuilder artifact(String coordinates, String path) {
        return source().artifact(coordinates).path(path);
    }

    /** A source with no address, to change how an inherited one is read. */
    public static SourceBuilder source() {
        return start(SourceBuilder.class);
    }

    public static VariableBuilder<Unit.Water> precipitation(Unit.Water unit) {
        return variable(Kind.PRECIPITATION, unit);
    }

    public static VariableBuilder<Unit.Temperature> temperature(Unit.Temperature unit) {
        return variable(Kind.TEMPERATURE, unit);
    }

    public static VariableBuilder<Unit.Water> evaporation(Unit.Water unit) {
        return variable(Kind.EVAPORATION, unit);
    }

    public static VariableBuilder<Unit.Discharge> discharge(Unit.Discharge unit) {
        return variable(Kind.DISCHARGE, unit);
    }

    public static VariableBuilder<Unit.Length> stage(Unit.Length unit) {
        return variable(Kind.STAGE, unit);
    }

    /** A variable of no particular kind, in a unit of any text. */
    public static VariableBuilder<Unit> other(String unit) {
        return variable(Kind.OTHER, Unit.parse(unit));
    }

    @SuppressWarnings("unchecked") // The unit's type exists only for the compiler.
    private static <U extends Unit> VariableBuilder<U> variable(Kind kind, U unit) {
        VariableBuilder<U> variable = start(VariableBuilder.class, "kind", kind);
        return variable.unit(unit);
    }

    public static FillBuilder fill() {
        return start(FillBuilder.class);
    }

    /** A formula for {@link VariableBuilder#evaporation}. */
    public static EvaporationBuilder potentialEvaporation() {
        return start(EvaporationBuilder.class);
    }

    public static PeriodsBuilder periods() {
        return start(PeriodsBuilder.class);
    }

    /** Every step of a look-back. */
    public static SchemeBuilder.Window window(Span length, String... variables) {
        return start(SchemeBuilder.Window.class).variables(variables).length(length);
    }

    /** Coarse means beside single steps; both spans are look-backs. */
    public static SchemeBuilder.Parallel parallel(Span fine, Span coarse, String... variables) {
        return start(SchemeBuilder.Parallel.class)
                .variables(variables)
                .fine(fine)
                .coarse(coarse);
    }

    /** Coarse means, then single steps; both spans are look-backs. */
    public static SchemeBuilder.Concatenated concatenated(Span fine, Span coarse, String... variables) {
        return start(SchemeBuilder.Concatenated.class)
                .variables(variables)
                .fine(fine)
                .coarse(coarse);
    }

    /** Means that widen with age. */
    public static SchemeBuilder.Elastic elastic(Span length, String... variables) {
        return start(SchemeBuilder.Elastic.class).variables(variables).length(length);
    }

    /** The values at the times given to {@link SchemeBuilder.Lags#at}. */
    public static SchemeBuilder.Lags lags(String... variables) {
        return start(SchemeBuilder.Lags.class).variables(variables);
    }

    /** The time of year. */
    public static SchemeBuilder.Season season() {
        return start(SchemeBuilder.Season.class);
    }

    /** Numbers that describe each basin. */
    public static SchemeBuilder.Attributes attributes(String... names) {
        return start(SchemeBuilder.Attributes.class).names(names);
    }

    public static TuneBuilder tune() {
        return start(TuneBuilder.class);
    }

    /** A range, or lists of values, for {@link TuneBuilder#vary(String, ChoicesBuilder)}. */
    public static ChoicesBuilder choices() {
        return start(ChoicesBuilder.class);
    }

    public static UncertaintyBuilder uncertainty(Uncertainty.Method method) {
        return start(UncertaintyBuilder.class).method(method);
    }

    public static TargetBuilder target(String... variables) {
        return start(TargetBuilder.class).variables(variables);
    }

    public static ScalingBuilder scaling() {
        return start(ScalingBuilder.class);
    }

    public static LayerBuilder.Lstm lstm(int units) {
        return start(LayerBuilder.Lstm.class).units(units);
    }

    public static LayerBuilder.Gru gru(int units) {
        return start(LayerBuilder.Gru.class).units(units);
    }

    public static LayerBuilder.Dense dense(int units) {
        return start(LayerBuilder.Dense.class).units(units);
    }

    /** A temporal convolutional network, with a block for each dilation. */
    public static LayerBuilder.Tcn tcn(int filters, int... dilations) {
        return start(LayerBuilder.Tcn.class).filters(filters).dilations(dilations);
    }

    /** The last step, copied once for each lead. */
    public static LayerBuilder.Repeat repeat() {
        return start(LayerBuilder.Repeat.class);
    }

    public static LayerBuilder.Dropout dropout(double rate) {
        return start(LayerBuilder.Dropout.class).rate(rate);
    }

    /** The head whose predictions are weighted sums of the last layer's units. */
    public static HeadBuilder.Linear linear() {
        return start(HeadBuilder.Linear.class);
    }

    /** The head that routes a share of each step's rain to the gauge. */
    public static HeadBuilder.Runoff runoff() {
        return start(HeadBuilder.Runoff.class);
    }

    public static TrainingBuilder training() {
        return start(TrainingBuilder.class);
    }

    public static EvaluationBuilder evaluation() {
        return start(EvaluationBuilder.class);
    }

    public static FloodsBuilder floods() {
        return start(FloodsBuilder.class);
    }

    public static PredictionsBuilder predictions() {
        return start(PredictionsBuilder.class);
    }

    /** A level at which people act, in the target's unit. */
    public static WarningLevelBuilder warningLevel(String name, double at) {
        return start(WarningLevelBuilder.class).name(name).at(at);
    }

    /** A gate, which still needs a limit, a release or a baseline. */
    public static GateBuilder gate(Metric metric) {
        return start(GateBuilder.class).metric(metric);
    }
}
