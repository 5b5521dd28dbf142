package org.hydrobuild.evaluation.export;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.evaluation.cut.Gauge;
import org.hydrobuild.evaluation.explain.Explanation;
import org.hydrobuild.evaluation.explain.Influence;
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
        Span step = flood.track().gauge().axis().step();
        return flood.moments().stream()
                .flatMap(moment -> IntStream.range(0, flood.inputs().size())
                        .boxed()
                        .flatMap(input -> IntStream.range(0, flood.lags().size())
                                .filter(lag -> !Double.isNaN(moment.relevance()[input][lag]))
                                .mapToObj(lag -> row(
                                        flood,
                                        moment.step(),
                                        Spreadsheet.text(flood.inputs().get(input)),
                                        step.times(flood.lags().get(lag).nearest())
                                                .toString(),
                                        step.times(flood.lags().get(lag).furthest())
                                                .toString(),
                                        Csv.number(moment.relevance()[input][lag])))));
    }

    private static Stream<List<String>> balance(Explanation flood) {
        return flood.moments().stream()
                .map(moment -> row(
                        flood,
                        moment.step(),
                        Csv.number(moment.predicted()),
                        Csv.number(moment.base()),
                        Csv.number(moment.ofInputs()),
                        Csv.number(moment.remainder())));
    }

    private static List<String> influence(Explanation flood, Influence influence) {
        double hours = flood.track().gauge().axis().step().meanMinutes() / 60;
        Influence.TravelTime time = influence.travelTime();
        return row(
                flood,
                flood.peak(),
                Spreadsheet.text(influence.input()),
                Csv.number(influence.relevance()),
                Csv.number(influence.percent()),
                time == null ? "" : Csv.number(hours * time.strongest().middle()),
                time == null ? "" : Csv.number(hours * time.around().nearest()),
                time == null ? "" : Csv.number(hours * time.around().furthest()),
                influence.remark());
    }

    private static List<String> row(Explanation flood, int step, String... rest) {
        Gauge gauge = flood.track().gauge();
        Stream<String> place = Stream.of(
                gauge.axis().format(step),
                Spreadsheet.text(gauge.basin().id()),
                Spreadsheet.text(gauge.variable()),
                flood.track().lead().toString());
        return Stream.concat(place, Arrays.stream(rest)).toList();
    }
}
