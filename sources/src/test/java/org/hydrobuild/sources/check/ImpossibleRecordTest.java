package org.hydrobuild.sources.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hydrobuild.sources.Project.FLOW;
import static org.hydrobuild.sources.Project.RAIN;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.hydrobuild.sources.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImpossibleRecordTest {
    @TempDir
    Path root;

    private List<String> suspects(Project project) {
        return project.read().describe().stream()
                .filter(line -> line.contains("; check"))
                .toList();
    }

    /** A synthetic river whose wet season has forty times the flow of its dry one, and sudden floods. */
    private Project river(int days, IntToDoubleFunction factor) {
        Random random = new Random(1);
        Object[] flows = new Object[days];
        double flood = 0;
        for (int day = 0; day < days; day++) {
            flood = 0.6 * flood + (random.nextInt(60) == 0 ? 30 : 0);
            flows[day] = factor.applyAsDouble(day)
                    * (1 + flood)
                    * Math.pow(40, 0.5 - 0.5 * Math.cos(2 * Math.PI * day / 365));
        }
        return new Project(root, Project.daily(flows)).variable("q", FLOW);
    }

    @Test
    void aFlowThatJumpsForGoodIsNamedAndASeasonIsNot() {
        assertThat(suspects(river(2000, day -> day < 1200 ? 1 : 35.3)))
                .singleElement()
                .asString()
                .containsPattern("jumps 3\\d-fold at 2023-04-15");
        assertThat(suspects(river(2000, day -> day < 500 ? 1000 : 1)))
                .singleElement()
                .asString()
                .contains("drops", "2021-05-15");
        assertThat(suspects(river(2000, day -> 1))).isEmpty();
        assertThat(suspects(river(200, day -> 1))).isEmpty();
    }

    @Test
    void aMonthsEvaporationInEachHourAndPressureAsRainAreNamed() {
        Project hourly = new Project(root, Project.every(Duration.ofHours(1), 20, 20, 47, 47)).watershed("step: 1h");
        assertThat(suspects(hourly.variable("q", "kind: evaporation, unit: mm")))
                .singleElement()
                .asString()
                .contains("47 mm in 1h");
        assertThat(suspects(hourly.variable("q", RAIN))).isEmpty();
        assertThat(suspects(new Project(root, Project.daily(1013, 1009, 998, 1002, 1020)).variable("q", RAIN)))
                .singleElement()
                .asString()
                .contains("5042 mm in 5 steps");
    }
}
