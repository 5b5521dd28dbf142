package org.hydrobuild.dsl.builder;

import org.hydrobuild.dsl.ModelSpec;

/** Sets the keys of {@link ModelSpec}. A part that is set again is merged into what was there; a list replaces it. */
public interface ModelBuilder extends Builder<ModelSpec, ModelBuilder> {
    ModelBuilder model(String model);

    ModelBuilder description(String description);

    ModelBuilder watershed(WatershedBuilder watershed);

    ModelBuilder periods(PeriodsBuilder periods);

    ModelBuilder fineTune(FineTuneBuilder fineTune);

    ModelBuilder inputs(SchemeBuilder... inputs);

    ModelBuilder target(TargetBuilder target);

    ModelBuilder scaling(ScalingBuilder scaling);

    ModelBuilder network(LayerBuilder... network);

    ModelBuilder head(HeadBuilder head);

    ModelBuilder training(TrainingBuilder training);

    ModelBuilder uncertainty(UncertaintyBuilder uncertainty);

    ModelBuilder baselines(BaselineBuilder... baselines);

    ModelBuilder hybrid(HybridBuilder hybrid);

    ModelBuilder evaluation(EvaluationBuilder evaluation);

    ModelBuilder gates(GateBuilder... gates);

    ModelBuilder tune(TuneBuilder tune);

    ModelBuilder preset(PresetBuilder preset);

    /** Inherits from YAML definitions: files from the project's root, or {@code classpath:} resources. */
    ModelBuilder extend(String... parents);
}
