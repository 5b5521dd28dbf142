package org.hydrobuild.benchmarks.speed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.hydrobuild.dsl.Layer;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Training;
import org.hydrobuild.engine.Architecture;
import org.junit.jupiter.api.Test;

class CaseTest {
    @Test
    void countsTheOperationsOfAnLstm() {
        // Three products with the state and two with the input for each of 4 x 20 gates, and three for the output.
        assertThat(Case.ALL.get(0).operations()).isEqualTo(2.0 * (60 * 80 * (3 * 20 + 2 * 3) + 3 * 20));
    }

    @Test
    void countsOnlyTheStepsOfATcnThatReachTheOutput() {
        Case tcn = new Case("tcn", 48, 3, 1, 1, Training.Optimizer.ADAM, List.of(new Layer.Tcn(5, List.of(4), 2)));
        // The skip and the second convolution at step 47, the first at 47 and 43, and the entry at 47, 43 and 39.
        assertThat(tcn.operations()).isEqualTo(2.0 * (3 * (5 + 25 + 50 + 2 * 50) + 2 * 3 * 15));
    }

    @Test
    void theRealRecordsTrainTheSameNetworks() throws IOException {
        for (String name : LateTraining.CASES) {
            Case timed = Case.ALL.stream()
                    .filter(other -> other.name().equals(name))
                    .findFirst()
                    .orElseThrow();
            ModelSpec spec = LateTraining.spec(name);
            assertThat(spec.training().batch()).isEqualTo(timed.batch());
            assertThat(Architecture.of(spec.network(), timed.steps(), timed.features(), 1, timed.outputs(), 1)
                            .parameters())
                    .isEqualTo(timed.architecture().parameters());
        }
    }
}
