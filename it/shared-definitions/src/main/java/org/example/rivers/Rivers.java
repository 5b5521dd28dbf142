package org.example.rivers;

import static org.hydrobuild.dsl.builder.HydroDsl.training;

import java.util.List;
import org.example.team.Parts;
import org.hydrobuild.dsl.builder.ModelBuilder;
import org.hydrobuild.dsl.builder.ModelDefinition;

public class Rivers implements ModelDefinition {
    @Override
    public List<ModelBuilder> models() {
        return List.of(Parts.recurrent("coded").training(training().epochs(1)));
    }
}
