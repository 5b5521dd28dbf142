package org.example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import ai.onnxruntime.OnnxTensor;
import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtSession;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.runtime.Estimate;
import org.hydrobuild.runtime.Forcing;
import org.hydrobuild.runtime.HydroModel;
import org.hydrobuild.runtime.Hydrograph;
import org.junit.jupiter.api.Test;

class OnnxTest {
    private static final LocalDate FIRST = LocalDate.of(2015, 1, 1);
    private static final int HISTORY = 365;

    @Test
    void onnxRuntimeAgreesWithHydroOverTheTestYear() throws IOException, OrtException {
        double[] rain = column(1);
        double[] air = column(2);
        Hydrograph hydro = HydroModel.fromClasspath("river")
                .predict(Forcing.starting(FIRST, Span.days(1))
                        .with("rain", "mm", rain)
                        .with("air", "degC", air))
                .hydrograph();

        int[] issues = IntStream.iterate(HISTORY, issue -> issue < rain.length, issue -> issue + 3)
                .toArray();
        long[][] times = IntStream.of(issues)
                .mapToObj(FIRST::plusDays)
                .map(day -> new long[] {day.getYear(), day.getMonthValue(), day.getDayOfMonth(), 0, 0})
                .toArray(long[][]::new);
        OrtEnvironment onnx = OrtEnvironment.getEnvironment();
        try (OrtSession session = onnx.createSession("target/river.onnx");
                OrtSession.Result result = session.run(Map.of(
                        "rain", OnnxTensor.createTensor(onnx, histories(rain, issues)),
                        "air", OnnxTensor.createTensor(onnx, histories(air, issues)),
                        "time", OnnxTensor.createTensor(onnx, times)))) {
            double[][] values =
                    (double[][]) result.get("flow.value").orElseThrow().getValue();
            double[][][] quantiles =
                    (double[][][]) result.get("flow.quantiles").orElseThrow().getValue();
            double largest = 0;
            for (int row = 0; row < issues.length; row++) {
                Estimate estimate = hydro.estimate(issues[row]);
                largest = Math.max(largest, Math.abs(estimate.value() - values[row][0]));
                for (int level = 0; level < 3; level++) {
                    largest = Math.max(largest, Math.abs(estimate.quantiles().get(level) - quantiles[row][0][level]));
                }
            }
            System.out.println("Largest difference in " + issues.length + " forecasts: " + largest + " m3/s");
            assertEquals(0, largest, 1e-4);
        }
    }

    private static double[][] histories(double[] series, int[] issues) {
        return IntStream.of(issues)
                .mapToObj(issue -> Arrays.copyOfRange(series, issue + 1 - HISTORY, issue + 1))
                .toArray(double[][]::new);
    }

    private static double[] column(int index) throws IOException {
        List<String> lines = Files.readAllLines(Path.of(System.getProperty("synthetic.river")));
        return lines.stream()
                .filter(line -> line.startsWith("2015") || line.startsWith("2016"))
                .mapToDouble(line -> Double.parseDouble(line.split(",")[index]))
                .toArray();
    }
}
