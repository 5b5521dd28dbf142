package org.hydrobuild.benchmarks.speed;

import java.io.IOException;
import java.util.ServiceLoader;
import org.hydrobuild.engine.Engine;

/** Times each case on the {@code nd4j} engine. */
final class Nd4jSpeed {
    private Nd4jSpeed() {}

    public static void main(String[] arguments) throws IOException {
        Engine engine = ServiceLoader.load(Engine.class).findFirst().orElseThrow();
        for (Case timed : Case.ALL) {
            try (Trainee trainee = timed.workload().on(engine)) {
                trainee.run(2);
                Figures.add(engine.name(), timed.name(), "samples/s", timed.batch() * trainee.run(2));
            }
        }
    }
}
