package org.hydrobuild.benchmarks.speed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Locale;

/** Collects what the benchmarks' JVMs measure, in {@code speed-details.csv} and on the console. */
final class Figures {
    private Figures() {}

    static Path file(String name) {
        return Path.of(System.getProperty("speed.output"), name);
    }

    static void start() throws IOException {
        Files.writeString(file("speed-details.csv"), "setting,case,measure,value\n");
    }

    static void add(String setting, String name, String measure, double value) throws IOException {
        String row = String.format(
                Locale.ROOT, value < 100 ? "%s,%s,%s,%.2f" : "%s,%s,%s,%.0f", setting, name, measure, value);
        Files.writeString(file("speed-details.csv"), row + "\n", StandardOpenOption.APPEND);
        System.out.println(row);
    }

    static double median(double... values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
