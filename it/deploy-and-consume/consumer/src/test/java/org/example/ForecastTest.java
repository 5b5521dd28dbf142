package org.example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.runtime.Forcing;
import org.hydrobuild.runtime.HydroModel;
import org.junit.jupiter.api.Test;

class ForecastTest {
    @Test
    void predictsFromTheWeatherWhatTheBuildScored() throws IOException {
        List<String[]> days = rows(System.getProperty("synthetic.river"), "2016-05-");
        Forcing may = Forcing.starting(LocalDate.of(2016, 5, 1), Span.days(1))
                .with("rain", "mm", column(days, 1))
                .with("air", "degC", column(days, 2));

        double flow = HydroModel.fromClasspath("published-river")
                .predict(may)
                .latest()
                .get(0)
                .value();

        double scored = column(rows("../target/hydro/published-river/predictions.csv", "2016-05-31,"), 6)[0];
        assertEquals(scored, flow, 1e-4 * scored);
    }

    @Test
    void theModelsPomBringsTheConceptualModelsThatAHybridRuns() {
        assertNotNull(HydroModel.class.getClassLoader().getResource("org/hydrobuild/physics/"));
    }

    private static List<String[]> rows(String file, String start) throws IOException {
        return Files.readAllLines(Path.of(file)).stream()
                .filter(line -> line.startsWith(start))
                .map(line -> line.split(","))
                .toList();
    }

    private static double[] column(List<String[]> rows, int index) {
        return rows.stream().mapToDouble(row -> Double.parseDouble(row[index])).toArray();
    }
}
