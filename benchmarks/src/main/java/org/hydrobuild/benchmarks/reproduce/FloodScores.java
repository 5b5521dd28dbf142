package org.hydrobuild.benchmarks.reproduce;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * How a model of one gauge and lead does in its test period, from its result files.
 *
 * @param whole the scores of the period, by metric
 * @param floods the figures of each scored flood, by the time of its peak
 */
record FloodScores(Map<String, Double> whole, Map<String, Map<String, Double>> floods) {
    private static final int LARGEST = 3;

    static FloodScores in(Path results) throws IOException {
        Map<String, Double> whole = new HashMap<>();
        testRows(results.resolve("metrics.csv")).forEach(cells -> whole.put(cells[4], number(cells[5])));
        Map<String, Map<String, Double>> byPeak = new TreeMap<>();
        for (String[] cells : testRows(results.resolve("floods.csv"))) {
            byPeak.computeIfAbsent(cells[4], peak -> new HashMap<>()).put(cells[5], number(cells[6]));
        }
        return new FloodScores(whole, byPeak);
    }

    /** No name in the examples needs quoting. */
    private static List<String[]> testRows(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .map(line -> line.split(",", -1))
                .filter(cells -> cells[0].equals("test"))
                .toList();
    }

    private static double number(String cell) {
        return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
    }

    private static double figure(Map<String, Double> figures, String name) {
        return figures.getOrDefault(name, Double.NaN);
    }

    double score(String metric) {
        return figure(whole, metric);
    }

    /** The mean error of the three highest peaks, in percent. */
    double peakError() {
        return floods.values().stream()
                .sorted(Comparator.comparingDouble(flood -> -figure(flood, "observed_peak")))
                .limit(LARGEST)
                .mapToDouble(flood -> figure(flood, "peak_relative_error"))
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }

    /** How many floods sink anywhere as their storm grows to three times its size. */
    long falling() {
        return floods.values().stream()
                .filter(flood -> figure(flood, "storm_peak_falls") == 1)
                .count();
    }
}
