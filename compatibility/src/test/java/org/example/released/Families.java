package org.example.released;

import static org.hydrobuild.dsl.builder.HydroDsl.attributes;
import static org.hydrobuild.dsl.builder.HydroDsl.basins;
import static org.hydrobuild.dsl.builder.HydroDsl.concatenated;
import static org.hydrobuild.dsl.builder.HydroDsl.discharge;
import static org.hydrobuild.dsl.builder.HydroDsl.dropout;
import static org.hydrobuild.dsl.builder.HydroDsl.evaporation;
import static org.hydrobuild.dsl.builder.HydroDsl.file;
import static org.hydrobuild.dsl.builder.HydroDsl.fill;
import static org.hydrobuild.dsl.builder.HydroDsl.lstm;
import static org.hydrobuild.dsl.builder.HydroDsl.model;
import static org.hydrobuild.dsl.builder.HydroDsl.periods;
import static org.hydrobuild.dsl.builder.HydroDsl.potentialEvaporation;
import static org.hydrobuild.dsl.builder.HydroDsl.precipitation;
import static org.hydrobuild.dsl.builder.HydroDsl.scaling;
import static org.hydrobuild.dsl.builder.HydroDsl.season;
import static org.hydrobuild.dsl.builder.HydroDsl.stage;
import static org.hydrobuild.dsl.builder.HydroDsl.target;
import static org.hydrobuild.dsl.builder.HydroDsl.tcn;
import static org.hydrobuild.dsl.builder.HydroDsl.temperature;
import static org.hydrobuild.dsl.builder.HydroDsl.training;
import static org.hydrobuild.dsl.builder.HydroDsl.uncertainty;
import static org.hydrobuild.dsl.builder.HydroDsl.watershed;
import static org.hydrobuild.dsl.builder.HydroDsl.window;

import java.util.List;
import org.hydrobuild.dsl.Area;
import org.hydrobuild.dsl.Leads;
import org.hydrobuild.dsl.Period;
import org.hydrobuild.dsl.Scaling;
import org.hydrobuild.dsl.Schedule;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Training;
import org.hydrobuild.dsl.Uncertainty;
import org.hydrobuild.dsl.Unit;
import org.hydrobuild.dsl.builder.Baselines;
import org.hydrobuild.dsl.builder.ModelBuilder;
import org.hydrobuild.dsl.builder.ModelDefinition;
import org.hydrobuild.dsl.builder.Presets;
import org.hydrobuild.dsl.builder.VariableBuilder;
import org.hydrobuild.dsl.builder.WatershedBuilder;

/** Definitions in Java as they were written against format 1. Never edit them to make them compile. */
public final class Families implements ModelDefinition {
    private static final ModelBuilder BRIEFLY = model().target(target("flow"))
            .scaling(scaling().inputs(Scaling.Method.ZSCORE).target(Scaling.Method.ZSCORE))
            .training(training().epochs(6).batch(16).learningRate(0.02));

    private static final VariableBuilder<Unit.Water> GAUGE =
            precipitation(Unit.Length.MM).source("record");
    private static final VariableBuilder<Unit.Discharge> FLOW =
            discharge(Unit.VolumeRate.M3_PER_SECOND).source("record");
    private static final WatershedBuilder RECORD =
            watershed(Span.days(1)).source("record", file("data/synthetic-days.csv"));

    private static final ModelBuilder DAILY = BRIEFLY.description("A synthetic river.")
            .watershed(RECORD.area(new Area(86))
                    .latitude(47)
                    .variable("north", GAUGE)
                    .variable("south", GAUGE.fill(fill().from("north")))
                    .variable(
                            "rain",
                            precipitation(Unit.Length.MM).mean("north", 0.4).mean("south", 0.6))
                    .variable(
                            "air",
                            temperature(Unit.Temperature.DEG_F).source("record").sourceUnit(Unit.Temperature.DEG_C))
                    .variable(
                            "pet",
                            evaporation(Unit.Length.MM)
                                    .evaporation(potentialEvaporation().temperature("air")))
                    .variable("flow", FLOW)
                    .variable("upper", FLOW)
                    .variable("level", stage(Unit.Length.M).source("record"))
                    .variable("simulated", FLOW))
            .periods(periods().train(year(2000)).validation(year(2001)).test(year(2002)));

    private static Period year(int year) {
        return Period.years(year, year);
    }

    @Override
    public List<ModelBuilder> models() {
        return List.of(
                DAILY.model("conc-lstm")
                        .inputs(
                                concatenated(Span.days(10), Span.days(50), "rain", "air")
                                        .coarseStep(Span.days(10)),
                                season())
                        .network(lstm(4).forgetBias(1)),
                DAILY.model("tcn")
                        .inputs(window(Span.days(7), "rain", "flow"))
                        .target(target("flow").lead(new Leads(Span.days(1), Span.days(2))))
                        .network(tcn(4, 1, 2))
                        .uncertainty(uncertainty(Uncertainty.Method.ERRORS)),
                DAILY.model("multi-gauge-lstm")
                        .preset(Presets.a1()
                                .variables("north", "south")
                                .length(Span.days(30))
                                .units(4))
                        .target(target("flow", "upper"))
                        .scaling(scaling().target(Scaling.Method.MEAN)),
                DAILY.model("ensemble")
                        .inputs(window(Span.days(30), "rain", "air"))
                        .target(target("flow").lossSteps(11).carryState(true))
                        .network(lstm(4).forgetBias(3), dropout(0.1))
                        .training(training()
                                .restarts(3)
                                .ship(Training.Ship.ENSEMBLE)
                                .loss(Training.Loss.RSR)
                                .schedule(new Schedule.Cosine())
                                .clip(1))
                        .uncertainty(uncertainty(Uncertainty.Method.ENSEMBLE)),
                DAILY.model("external-hybrid")
                        .inputs(window(Span.days(10), "rain"))
                        .network(lstm(3).forgetBias(0))
                        .baselines(Baselines.external("simulated").name("other"))
                        .hybrid(Baselines.hybrid("other")),
                BRIEFLY.model("regional")
                        .watershed(RECORD.basins(basins().ids("flow", "upper").attributesFrom("table"))
                                .source("table", file("data/synthetic-basins.csv"))
                                .variable("north", GAUGE)
                                .variable("flow", FLOW.column("{basin}")))
                        .periods(periods().train(year(2000)).test(year(2002)))
                        .inputs(window(Span.days(30), "north"), attributes("slope", "forest"))
                        .network(lstm(4).forgetBias(3))
                        .training(training().loss(Training.Loss.NSE)));
    }
}
