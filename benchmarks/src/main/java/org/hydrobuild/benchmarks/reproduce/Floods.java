package org.hydrobuild.benchmarks.reproduce;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import org.hydrobuild.series.statistics.Quantiles;

/** Scores the default recipe against that of the linear head in floods, on basins that had no say in either. */
public final class Floods {
    private static final int EVERY = 13;

    /** Shares of the precipitation that falls as snow. */
    private static final double RAIN_FED_BELOW = 0.15;

    private static final double SNOW_FED_FROM = 0.3;

    private static final List<ToDoubleFunction<FloodScores>> MEDIANS = List.of(
            scores -> scores.score("nse"),
            scores -> scores.score("log_nse"),
            FloodScores::peakError,
            scores -> scores.score("storm_response"));

    private final CamelsProjects projects;
    private final List<String> table =
            new ArrayList<>(List.of("regime,head,basin,nse,log_nse,peak_error,storm_response,falling_floods,floods"));

    private Floods(CamelsProjects projects) {
        this.projects = projects;
    }

    /** Takes the folders of the CAMELS example, of the output and of the data. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Floods floods = new Floods(CamelsProjects.of(arguments));
        floods.compare("rain", snow -> snow < RAIN_FED_BELOW);
        floods.compare("snow", snow -> snow >= SNOW_FED_FROM);
        floods.table.forEach(System.out::println);
    }

    private void compare(String regime, DoublePredicate bySnow) throws IOException, InterruptedException {
        List<String> unseen = projects.unseenBasins(EVERY);
        Map<String, Double> snow = snowShares();
        List<String> ids = unseen.stream()
                .filter(id -> bySnow.test(snow.getOrDefault(id, Double.NaN)))
                .toList();
        for (String head : List.of("default", "linear")) {
            List<FloodScores> all = new ArrayList<>();
            for (Path results :
                    projects.eachBasin(regime + "-" + head, ids, head.equals("linear") ? "head: linear" : "")) {
                FloodScores scores = FloodScores.in(results);
                table.add(row(regime + "," + head + "," + ids.get(all.size()), List.of(scores)));
                all.add(scores);
            }
            table.add(row(regime + "," + head + ",median", all));
            Files.write(projects.output().resolve("floods.csv"), table);
        }
    }

    private Map<String, Double> snowShares() throws IOException {
        List<String> lines = Files.readAllLines(projects.data().resolve("camels_attributes_v2.0/camels_clim.txt"));
        int column = List.of(lines.get(0).split(";")).indexOf("frac_snow");
        Map<String, Double> shares = new HashMap<>();
        lines.stream()
                .skip(1)
                .map(line -> line.split(";"))
                .forEach(cells -> shares.put(cells[0], Double.parseDouble(cells[column])));
        return shares;
    }

    private static String row(String place, List<FloodScores> basins) {
        StringBuilder row = new StringBuilder(place);
        for (ToDoubleFunction<FloodScores> figure : MEDIANS) {
            double[] values = basins.stream()
                    .mapToDouble(figure)
                    .filter(Double::isFinite)
                    .sorted()
                    .toArray();
            row.append(values.length == 0 ? "," : String.format(Locale.ROOT, ",%.3f", Quantiles.linear(values, 0.5)));
        }
        return row + "," + basins.stream().mapToLong(FloodScores::falling).sum() + ","
                + basins.stream().mapToInt(scores -> scores.floods().size()).sum();
    }
}
