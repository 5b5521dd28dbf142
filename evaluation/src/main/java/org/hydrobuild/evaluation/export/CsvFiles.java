package org.hydrobuild.evaluation.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydrobuild.dsl.FlowClass;
import org.hydrobuild.dsl.Metric;
import org.hydrobuild.dsl.Metric.Scope;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.syntax.Scalars;
import org.hydrobuild.evaluation.hindcast.Band;
import org.hydrobuild.evaluation.hindcast.BasinGroup;
import org.hydrobuild.evaluation.hindcast.Flood;
import org.hydrobuild.evaluation.hindcast.Hindcast;
import org.hydrobuild.evaluation.hindcast.PredictedSeries;
import org.hydrobuild.evaluation.hindcast.ScoredPart;
import org.hydrobuild.evaluation.hindcast.SignaturePair;
import org.hydrobuild.evaluation.hindcast.StepSubset;
import org.hydrobuild.evaluation.metric.Score;
import org.hydrobuild.evaluation.observed.ObservedGauge;
import org.hydrobuild.evaluation.storm.StormResponse;
import org.hydrobuild.series.Spreadsheet;
import org.hydrobuild.text.Decimals;

/** The predictions, and the scores of every part, as CSV. */
public record CsvFiles(Hindcast hindcast, Path folder) {
    public void write() {
        new BaselineFiles(hindcast, folder).write();
        String quantiles = hindcast.predictions().get(0).band().levels().stream()
                .map(level -> ",q" + Decimals.exact(level))
                .collect(Collectors.joining());
        boolean hasSpread =
                hindcast.predictions().stream().anyMatch(series -> series.band().hasSpread());
        PredictionFile predictions = new PredictionFile(folder.resolve("predictions.csv"), hindcast);
        predictions.write(
                "time,basin,variable,lead,period,observed,predicted" + quantiles + (hasSpread ? ",spread" : ""),
                wholes().filter(whole -> predictions.holds(whole.period(), whole.series()))
                        .flatMap(whole -> predictions(whole, hasSpread)));
        Csv.write(
                folder.resolve("metrics.csv"),
                "period,basin,variable,lead,metric,value",
                wholes().flatMap(whole -> metrics(whole, Scope.SERIES, Scope.STORM)
                        .map(metric -> Csv.row(Csv.place(whole), metric, whole.score(metric)))));
        List<BasinGroup> groups = hindcast.periods().stream()
                .filter(period -> hindcast.hasSeveralBasins())
                .flatMap(period -> BasinGroup.of(hindcast, period).stream())
                .toList();
        Csv.writeIfAny(
                folder.resolve("medians.csv"),
                "period,basins,variable,lead,metric,median,basins_with_score",
                groups.stream().flatMap(CsvFiles::medians).toList());
        Csv.writeIfAny(
                folder.resolve("basins.csv"),
                "period,basin,variable,lead,basins,steps",
                groups.stream()
                        .flatMap(group -> group.wholes().stream()
                                .map(whole -> Csv.row(Csv.place(whole), Scalars.write(group.group()), whole.size())))
                        .toList());
        scores("years.csv", "year", StepSubset::years, Scope.SERIES, Scope.PEAK);
        scores(
                "flow-classes.csv",
                "class",
                whole -> Stream.of(FlowClass.values()).map(whole::in).toList(),
                Scope.SERIES);
        scores(
                "floods.csv",
                "peak",
                whole -> whole.series().floods(whole.period()),
                Scope.SERIES,
                Scope.PEAK,
                Scope.FLOOD,
                Scope.STORM);
        scores("warning-levels.csv", "level", whole -> whole.series().warnings(whole.period()), Scope.WARNING_LEVEL);
        scores("signatures.csv", "signature", SignaturePair::of, Scope.SIGNATURE);
        Csv.writeIfAny(
                folder.resolve("rain-shares.csv"),
                "period,basin,variable,peak,gauge,percent,training_lowest,training_highest",
                hindcast.periods().stream()
                        .flatMap(period -> hindcast.floodsAtWorstLead(period).stream())
                        .flatMap(CsvFiles::rainShares)
                        .toList());
    }

    private static Stream<List<String>> medians(BasinGroup group) {
        String variable = Spreadsheet.text(group.series().gauge().variable());
        Span lead = group.series().lead();
        List<String> place = Csv.row(group.period(), Scalars.write(group.group()), variable, lead);
        return metrics(group.wholes().get(0), Scope.SERIES, Scope.STORM)
                .map(metric -> Csv.row(
                        place,
                        metric,
                        group.median(metric),
                        group.distribution(metric).size()));
    }

    private Stream<StepSubset> wholes() {
        return hindcast.periods().stream().flatMap(period -> hindcast.wholes(period).stream());
    }

    private static Stream<List<String>> predictions(StepSubset whole, boolean hasSpread) {
        PredictedSeries series = whole.series();
        ObservedGauge gauge = series.gauge();
        List<String> place = Csv.row(Csv.place(series), whole.period());
        return whole.span().stream()
                .filter(series::isPredicted)
                .mapToObj(step -> Csv.row(
                        gauge.axis().format(step),
                        place,
                        gauge.isObserved(step) ? Decimals.exact(gauge.observed(step)) : "",
                        Decimals.exact(series.predicted(step)),
                        bandCells(series.band(), step, hasSpread)));
    }

    /** The cells that follow the fixed ones of predictions.csv: the quantiles, then the spread. */
    private static List<String> bandCells(Band band, int step, boolean hasSpread) {
        DoubleStream spread = hasSpread ? DoubleStream.of(band.spread(step)) : DoubleStream.empty();
        return DoubleStream.concat(Arrays.stream(band.quantiles(step)), spread)
                .mapToObj(Decimals::exact)
                .toList();
    }

    private static Stream<List<String>> rainShares(Flood flood) {
        List<String> place = Csv.row(flood.period(), Csv.place(flood.gauge()), flood.name());
        return flood.rainShares().stream()
                .map(share -> Csv.row(
                        place,
                        Spreadsheet.text(share.gauge()),
                        share.percent(),
                        share.trainingLowest(),
                        share.trainingHighest()));
    }

    /** A band is scored wherever a series is. */
    private static Stream<Metric> metrics(ScoredPart part, Scope... scopes) {
        List<Scope> wanted = List.of(scopes);
        boolean banded = part.series().band().exists();
        boolean rained = !part.gauge().rain().gauges().isEmpty();
        return Arrays.stream(Metric.values())
                .filter(metric -> rained || metric.scope() != Scope.STORM)
                .filter(metric ->
                        wanted.contains(banded && metric.scope() == Scope.BAND ? Scope.SERIES : metric.scope()));
    }

    /** A row for each figure of each part that the whole periods are divided into. */
    private void scores(
            String file, String column, Function<StepSubset, List<? extends ScoredPart>> divide, Scope... scopes) {
        List<List<String>> rows = new ArrayList<>();
        wholes().map(divide).flatMap(List::stream).forEachOrdered(part -> {
            List<String> place = Csv.row(Csv.place(part), Spreadsheet.text(part.name()));
            figures(part, scopes).forEach((name, score) -> rows.add(Csv.row(place, name, score, score.reason())));
        });
        Csv.writeIfAny(
                folder.resolve(file), "period,basin,variable,lead," + column + ",metric,value,why_undefined", rows);
    }

    private static Map<String, Score> figures(ScoredPart part, Scope... scopes) {
        Map<String, Score> figures = new LinkedHashMap<>();
        if (part instanceof Flood flood) {
            figures.put("observed_peak", flood.peak().observedScore());
            figures.put("predicted_peak", flood.peak().predicted());
        } else if (part instanceof SignaturePair pair) {
            figures.put("observed", pair.observed());
            figures.put("predicted", pair.predicted());
        }
        if (List.of(scopes).contains(Scope.SERIES)) {
            figures.put("steps", Score.of(part.subset().size()));
        }
        metrics(part, scopes).forEach(metric -> figures.put(metric.toString(), part.score(metric)));
        if (part instanceof Flood flood && figures.containsKey(Metric.STORM_RESPONSE.toString())) {
            StormResponse storm = flood.storm();
            IntStream.rangeClosed(0, 3).forEach(size -> figures.put("storm_peak_" + size, storm.peak(size)));
            figures.put("storm_peak_falls", storm.peak(1).map(peak -> storm.falls() ? 1 : 0));
        }
        return figures;
    }
}
