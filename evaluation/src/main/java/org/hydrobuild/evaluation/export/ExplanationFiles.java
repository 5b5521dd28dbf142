package org.hydrobuild.evaluation.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.evaluation.explain.Explanation;
import org.hydrobuild.evaluation.explain.Influence;
import org.hydrobuild.evaluation.explain.Lags;
import org.hydrobuild.series.Spreadsheet;

/** The explanations of floods, as CSV. */
public record ExplanationFiles(List<Explanation> floods, Path folder) {
    private static final String PLACE = "basin,variable,lead,";

    public void write() {
        csv("relevance.csv", "time," + PLACE + "input,lag_from,lag_to,relevance", ExplanationFiles::relevance);
        csv("balance.csv", "time," + PLACE + "predicted,base,inputs,remainder", ExplanationFiles::balance);
        csv(
                "travel-times.csv",
                "peak," + PLACE + "input,relevance,percent,travel_hours,earliest_hours,latest_hours,remark",
                flood -> flood.influences().stream().map(influence -> influence(flood, influence)));
    }

    private void csv(String file, String header, Function<Explanation, Stream<List<String>>> rows) {
        Csv.write(folder.resolve(file), header, floods.stream().flatMap(rows));
    }

    private static Stream<List<String>> relevance(Explanation flood) {
        Span step = flood.series().gauge().axis().step();
        List<List<String>> rows = new ArrayList<>();
        for (Explanation.Moment moment : flood.moments()) {
            for (int input = 0; input < flood.inputs().size(); input++) {
                List<String> place = row(
                        flood, moment.step(), Spreadsheet.text(flood.inputs().get(input)));
                for (int lag = 0; lag < flood.lags().size(); lag++) {
                    Lags lags = flood.lags().get(lag);
                    double relevance = moment.relevance()[input][lag];
                    if (!Double.isNaN(relevance)) {
                        rows.add(Csv.row(place, step.times(lags.nearest()), step.times(lags.furthest()), relevance));
                    }
                }
            }
        }
        return rows.stream();
    }

    private static Stream<List<String>> balance(Explanation flood) {
        return flood.moments().stream()
                .map(moment -> row(
                        flood,
                        moment.step(),
                        moment.predicted(),
                        moment.base(),
                        moment.ofInputs(),
                        moment.remainder()));
    }

    private static List<String> influence(Explanation flood, Influence influence) {
        double hours = flood.series().gauge().axis().step().meanMinutes() / 60;
        Influence.TravelTime time = influence.travelTime();
        return row(
                flood,
                flood.peak(),
                Spreadsheet.text(influence.input()),
                influence.relevance(),
                influence.percent(),
                time == null ? "" : hours * time.strongest().middle(),
                time == null ? "" : hours * time.around().nearest(),
                time == null ? "" : hours * time.around().furthest(),
                influence.remark());
    }

    private static List<String> row(Explanation flood, int step, Object... rest) {
        return Csv.row(flood.series().gauge().axis().format(step), Csv.place(flood.series()), List.of(rest));
    }
}
