package org.hydrobuild.sources;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.Watershed;
import org.hydrobuild.series.Basin;
import org.hydrobuild.sources.fetch.Locations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded properties: a series comes back from any spelling, and a damaged file is read or refused, nothing else. */
class SpellingsTest {
    @TempDir
    Path root;

    private static String pick(Random random, String... options) {
        return options[random.nextInt(options.length)];
    }

    @Test
    void aSeriesComesBackFromEverySpelling() throws IOException {
        Watershed watershed = new Project(root)
                .watershed("step: 6h")
                .variable("t", Project.AIR)
                .variable("q", Project.FLOW)
                .compile();
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed);
            LocalDateTime start =
                    LocalDateTime.of(1950 + random.nextInt(100), 1, 1, 0, 0).plusDays(random.nextInt(365));
            double[][] values = new double[2][60];
            for (int i = 0; i < 60; i++) {
                values[0][i] = random.nextInt(10) == 0 ? Double.NaN : (random.nextInt(6000) - 3000) / 100.0;
                values[1][i] = random.nextInt(10) == 0 ? Double.NaN : random.nextInt(900_000) / 100.0;
            }
            String text = spell(random, start, values);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (OutputStream out = random.nextInt(4) == 0 ? new GZIPOutputStream(bytes) : bytes) {
                out.write(text.getBytes(Charset.forName(pick(random, "UTF-8", "UTF-16", "UTF-16LE", "windows-1252"))));
            }
            Files.write(root.resolve("data.txt"), bytes.toByteArray());
            try {
                Basin basin = new WatershedReader(Locations.under(root))
                        .read("river", watershed)
                        .dataset()
                        .basins()
                        .get(0);
                assertThat(basin.axis().start()).as(text).isEqualTo(start);
                assertThat(basin.series("t").toArray()).as(text).isEqualTo(values[0]);
                assertThat(basin.series("q").toArray()).as(text).isEqualTo(values[1]);
            } catch (HydroException e) {
                throw new AssertionError("seed " + seed + ":\n" + text, e);
            }
        }
    }

    private static String spell(Random random, LocalDateTime start, double[][] values) {
        String delimiter = pick(random, ",", ";", "\t", "  ", " ; ");
        boolean spaces = delimiter.equals("  ");
        String quote = spaces || random.nextBoolean() ? "" : "\"";
        boolean commas = !delimiter.equals(",") || !quote.isEmpty();
        String number = commas && random.nextBoolean() ? "%,.2f" : pick(random, "%.2f", "%.5e");
        Locale locale = commas && random.nextBoolean() ? Locale.GERMANY : Locale.US;
        String[] time = pick(
                        random,
                        "time=yyyy-MM-dd'T'HH:mm",
                        "Datum=dd.MM.yyyy HH:mm",
                        "Date=M/d/yyyy h:mm a",
                        "DATE=dd/MM/yyyy HH:mm:ss",
                        "stamp=yyyyMMddHH",
                        "date=dd-MMM-yyyy HH:mm",
                        "date~time=yyyy/M/d~HH:mm",
                        "Year~Month~Day~Hour=yyyy~M~d~H",
                        "year~doy~hour=yyyy~D~H")
                .split("=");
        String marker = spaces ? pick(random, "NA", "-999") : pick(random, "", "NaN", "-9999.0", "n/a");
        Function<String, String> row = cells -> quote + cells.replace("~", quote + delimiter + quote) + quote;
        List<String> rows = new ArrayList<>();
        for (int i = 0; i < values[0].length; i++) {
            StringBuilder cells = new StringBuilder(
                    DateTimeFormatter.ofPattern(time[1], Locale.US).format(start.plusHours(6L * i)));
            for (double[] series : values) {
                cells.append('~').append(Double.isNaN(series[i]) ? marker : String.format(locale, number, series[i]));
            }
            rows.add(row.apply(cells.toString()));
        }
        rows.add(pick(random, rows.get(7), "", "# checked"));
        if (random.nextBoolean()) {
            Collections.shuffle(rows, random);
        }
        rows.add(0, row.apply(time[0] + pick(random, "~t~q", "~T~Q", "~t (°C)~q [m³/s]")));
        rows.add(0, pick(random, "", "# Gauge 12, Köln", "Gauge at the mill"));
        rows.add(pick(random, "", "End of file", "Provisional; use with care"));
        return String.join(pick(random, "\n", "\r\n", "\r"), rows);
    }

    static Stream<Object[]> files() {
        Stream<Object[]> texts = Stream.of(new String[][] {
                    {
                        "Gauge;1\nDatum;q [m³/s];flag\n13.01.2020 00:00;1,5;A\n13.01.2020"
                                + " 01:00;2,5;\n13.01.2020 02:00;\"3,5\";B\nTotal;7",
                        "q"
                    },
                    {"year month day hour q\n2020 1 1 0 1.5\n2020 1 1 1 2.5e1\n2020 1 1 2 -999\n", "q"},
                    {Samples.RDB, "rain"},
                    {Samples.WATERML_1, "'00060'"},
                    {Samples.WATERML_JSON, "'00060'"},
                    {Samples.WATERML_2, "Rainfall"},
                    {Samples.FEWS, "P.obs"},
                    {Samples.GRDC, "Original"},
                    {Samples.DAYMET, "tmax"},
                    {Samples.MLIT_HOURS, "value"},
                    {Samples.MLIT_DAYS, "value"},
                    {Samples.JMA, "降水量"},
                    {Samples.PRMS_DATA, "runoff"},
                    {Samples.PRMS_STATVAR, "basin_cfs"},
                    {Samples.swat("  MON", "   12", " 2019"), "FLOW_IN, where: {reach: 1}"},
                })
                .map(sample -> new Object[] {sample[1], sample[0].getBytes(StandardCharsets.UTF_8)});
        return Stream.concat(texts, Stream.of(new Object[][] {
            {"q", Samples.workbook(Samples.hours())},
            {"q, where: {station: A1}", Samples.netcdf("stations-nc3")},
            {"q, where: {station: A1}", Samples.netcdf("stations-nc4")},
            {"contiguous, where: {station: lower}", Samples.netcdf("ragged")}
        }));
    }

    @ParameterizedTest(name = "{index}: {0}")
    @MethodSource("files")
    @Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aDamagedFileIsReadOrRefused(String column, byte[] sound) throws IOException {
        Watershed watershed = new Project(root)
                .watershed("step: 1mo")
                .variable("v", "kind: other, unit: x, coverage: 0, column: " + column)
                .compile();
        WatershedReader reader = new WatershedReader(Locations.under(root));
        Files.write(root.resolve("data.txt"), sound);
        assertThat(reader.read("river", watershed).describe()).anyMatch(line -> line.contains("range"));
        for (int seed = 0; seed < Integer.getInteger("mutations", 30); seed++) {
            Files.write(root.resolve("data.txt"), mutate(sound, new Random(seed)));
            try {
                assertThat(reader.read("river", watershed).describe()).isNotEmpty();
            } catch (HydroException e) {
                assertThat(e).as("seed %d", seed).hasMessageContaining("data.txt");
            } catch (RuntimeException e) {
                throw new AssertionError("seed " + seed, e);
            }
        }
    }

    private static byte[] mutate(byte[] sound, Random random) {
        byte[] bytes = sound.clone();
        for (int left = 1 + random.nextInt(3); left > 0 && bytes.length > 0; left--) {
            int at = random.nextInt(bytes.length);
            int to = Math.min(bytes.length, at + 1 + random.nextInt(30));
            byte[] insert = switch (random.nextInt(6)) {
                case 0 -> new byte[0];
                case 1 -> Arrays.copyOfRange(bytes, Math.max(0, at - 30), to);
                case 2 ->
                    pick(random, "\n", "\"", "99999999999", "-", "1e999", "\n\n#", " ")
                            .getBytes(StandardCharsets.UTF_8);
                default -> null;
            };
            if (insert == null) {
                bytes[at] = (byte)
                        (random.nextBoolean() ? random.nextInt(256) : "0123456789,;.\t\n".charAt(random.nextInt(15)));
            } else {
                int resume = random.nextInt(8) == 0 ? bytes.length : insert.length == 0 ? to : at;
                bytes = ByteBuffer.allocate(at + insert.length + bytes.length - resume)
                        .put(bytes, 0, at)
                        .put(insert)
                        .put(bytes, resume, bytes.length - resume)
                        .array();
            }
        }
        return bytes;
    }
}
