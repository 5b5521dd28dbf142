package org.example;

import static org.hydrobuild.dsl.builder.HydroDsl.*;

import java.util.List;
import org.hydrobuild.dsl.*;
import org.hydrobuild.dsl.builder.*;

public class River implements ModelDefinition {
    @Override
    public List<ModelBuilder> models() {
        return List.of(model("river")
                .watershed(watershed(Span.days(1))
                        .source("record", file("${synthetic.river}"))
                        .variable("rain", precipitation(Unit.Length.MM).source("record"))
                        .variable(
                                "flow", discharge(Unit.VolumeRate.M3_PER_SECOND).source("record")))
                .periods(periods().train(Period.years(2010, 2011)).test(Period.years(2012, 2012)))
                .inputs(window(Span.days(5), "rain"))
                .target(target("flow"))
                .network(dense(4))
                .training(training().epochs(1)));
    }
}
