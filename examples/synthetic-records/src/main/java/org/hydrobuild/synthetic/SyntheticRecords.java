package org.hydrobuild.synthetic;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Writes three synthetic records, with the columns and years that the examples ask for. */
public final class SyntheticRecords {
    private static final double HOUR = 1.0 / 24;
    private static final double FROST_FREE = 10;

    private SyntheticRecords() {}

    /** Takes the folder to write to. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[0]);
        snowBasin(folder.resolve("synthetic-snow-basin.csv"));
        flashyRiver(folder.resolve("synthetic-flashy-river.csv"));
        sixGauges(folder.resolve("synthetic-six-gauges.csv"));
    }

    private static void snowBasin(Path file) throws IOException {
        Weather weather = new Weather(new Random(1), HOUR, 0.5);
        Catchment catchment = new Catchment(HOUR, 1);
        write(file, "time,precip_mm,temp_c,flow_m3s", 1999, 2009, Duration.ofHours(1), time -> {
            double rain = weather.rain();
            double air = weather.air(time);
            return new double[] {
                rain, air, weather.scattered(2 * catchment.flow(rain, air, 1.5 + 1.5 * Weather.summer(time)), 0.03)
            };
        });
    }

    private static void flashyRiver(Path file) throws IOException {
        Weather weather = new Weather(new Random(2), HOUR, 0.3);
        List<Catchment> reaches =
                List.of(new Catchment(HOUR, 0.15), new Catchment(HOUR, 0.25), new Catchment(HOUR, 0.4));
        String header = "time,rain_jinjeop_mm,rain_jingwan_mm,stage_bupyeong_m,stage_naegok_m,stage_jingwan_m";
        write(file, header, 2014, 2021, Duration.ofHours(1), time -> {
            double rain = weather.rain() * (1.3 + Weather.summer(time));
            DoubleStream gauges = DoubleStream.of(weather.scattered(rain, 0.3), weather.scattered(rain, 0.3));
            DoubleStream stages =
                    reaches.stream().mapToDouble(reach -> 0.35 * Math.sqrt(reach.flow(rain, FROST_FREE, 2)));
            return DoubleStream.concat(gauges, stages).toArray();
        });
    }

    private static void sixGauges(Path file) throws IOException {
        List<String> gauges = List.of("54001", "54002", "54029", "54032", "54057", "54095");
        Weather weather = new Weather(new Random(3), 1, 2);
        List<Catchment> catchments = IntStream.range(0, gauges.size())
                .mapToObj(gauge -> new Catchment(1, 2 + gauge))
                .toList();
        String header = gauges.stream()
                .map(id -> ",precip_mm_" + id + ",peti_mm_" + id + ",flow_mm_" + id)
                .collect(Collectors.joining("", "date", ""));
        write(file, header, 1984, 2015, Duration.ofDays(1), time -> {
            double regional = weather.rain();
            return catchments.stream()
                    .flatMapToDouble(catchment -> {
                        double rain = weather.scattered(regional, 0.3);
                        double evaporation = weather.scattered(1.7 + 1.4 * Weather.summer(time), 0.1);
                        return DoubleStream.of(
                                rain,
                                evaporation,
                                weather.scattered(catchment.flow(rain, FROST_FREE, evaporation), 0.05));
                    })
                    .toArray();
        });
    }

    private static void write(
            Path file, String header, int firstYear, int lastYear, Duration step, Function<LocalDateTime, double[]> row)
            throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("# Synthetic: this record describes no real place.\n" + header + "\n");
            for (LocalDateTime time = LocalDateTime.of(firstYear, 1, 1, 0, 0);
                    time.getYear() <= lastYear;
                    time = time.plus(step)) {
                out.write(step.toDays() > 0 ? time.toLocalDate().toString() : time.toString());
                for (double value : row.apply(time)) {
                    out.write("," + BigDecimal.valueOf(Math.round(value * 100), 2));
                }
                out.write('\n');
            }
        }
    }
}
