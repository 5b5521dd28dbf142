package org.example.team;

import static org.hydrobuild.dsl.builder.HydroDsl.gru;
import static org.hydrobuild.dsl.builder.HydroDsl.model;
import static org.hydrobuild.dsl.builder.HydroDsl.training;

import org.hydrobuild.dsl.builder.ModelBuilder;

public final class Parts {
    private Parts() {}

    public static ModelBuilder recurrent(String name) {
        return model(name)
                .extend("classpath:org/example/team/basin.yaml")
                .network(gru(4))
                .training(training().epochs(50).batch(16));
    }
}
