package org.hydrobuild.evaluation.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hydrobuild.dsl.FlowClass;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.Metric;
import org.hydrobuild.dsl.syntax.Scalars;
import org.hydrobuild.evaluation.hindcast.Band;
import org.hydrobuild.evaluation.hindcast.BasinGroup;
import org.hydrobuild.evaluation.hindcast.Flood;
import org.hydrobuild.evaluation.hindcast.Hindcast;
import org.hydrobuild.evaluation.hindcast.Peak;
import org.hydrobuild.evaluation.hindcast.PredictedSeries;
import org.hydrobuild.evaluation.hindcast.ScoredPart;
import org.hydrobuild.evaluation.hindcast.SignaturePair;
import org.hydrobuild.evaluation.hindcast.StepSubset;
import org.hydrobuild.evaluation.metric.Score;
import org.hydrobuild.evaluation.observed.ObservedGauge;
import org.hydrobuild.series.Spreadsheet;
import org.hydrobuild.text.Decimals;

/** The predictions, and the scores of every part, as CSV. */
public final class CsvFiles {
    private final Hindcast hindcast;
    private final Path folder;
    private final boolean hasSpread;

    public CsvFiles(Hindcast hindcast, Path folder) {
        this.hindcast = hindcast;
        this.folder = folder;
        hasSpread =
                hindcast.predictions().stream().anyMatch(series -> series.band().hasSpread());
    }

    public void write() {
        new BaselineFiles(hindcast, folder).write();
        String quantiles = hindcast.predictions().get(0).band().levels().stream()
                .map(level -> ",q" + Decimals.exact(level))
                .collect(Collectors.joining());
        Csv.write(
                folder.resolve("predictions.csv"),
                "time,basin,variable,lead,period,observed,predicted" + quantiles + (hasSpread ? ",spread" : ""),
                wholes().flatMap(this::predictions));
        Csv.write(
                folder.resolve("metrics.csv"),
                "period,basin,variable,lead,metric,value",
                wholes().flatMap(whole -> metrics(whole, Metric.Scope.SERIES)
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
        scores(
                "years.csv",
                "year",
                wholes().flatMap(whole -> whole.years().stream()),
                year -> steps(year, Metric.Scope.SERIES, Metric.Scope.PEAK));
        scores(
                "flow-classes.csv",
                "class",
                wholes().flatMap(whole -> Arrays.stream(FlowClass.values()).map(whole::in)),
                flows -> steps(flows, Metric.Scope.SERIES));
        scores(
                "floods.csv",
                "peak",
                wholes().flatMap(whole -> whole.series().floods(whole.period()).stream()),
                CsvFiles::flood);
        scores(
                "warning-levels.csv",
                "level",
                wholes().flatMap(whole -> whole.series().warnings(whole.period()).stream()),
                level -> scored(level, Metric.Scope.WARNING_LEVEL));
        scores(
                "signatures.csv",
                "signature",
                wholes().filter(whole -> whole.gauge().kind() == Kind.DISCHARGE)
                        .flatMap(whole -> SignaturePair.of(whole).stream()),
                pair -> Stream.concat(
                        Stream.of(Map.entry("observed", pair.observed()), Map.entry("predicted", pair.predicted())),
                        scored(pair, Metric.Scope.SIGNATURE)));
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
        List<String> place = Csv.row(
                group.period(),
                Scalars.write(group.group()),
                variable,
                group.series().lead());
        return metrics(group.wholes().get(0), Metric.Scope.SERIES)
                .map(metric -> Csv.row(
                        place,
                        metric,
                        group.median(metric),
                        group.distribution(metric).size()));
    }

    private Stream<StepSubset> wholes() {
        return hindcast.periods().stream().flatMap(period -> hindcast.wholes(period).stream());
    }

    private Stream<List<String>> predictions(StepSubset whole) {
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
                        bandCells(series.band(), step)));
    }

    /** The cells that follow the fixed ones of predictions.csv: the quantiles, then the spread. */
    private List<String> bandCells(Band band, int step) {
        DoubleStream spread = hasSpread ? DoubleStream.of(band.spread(step)) : DoubleStream.empty();
        return DoubleStream.concat(Arrays.stream(band.quantiles(step)), spread)
                .mapToObj(Decimals::exact)
                .toList();
    }

    private static Stream<Map.Entry<String, Score>> flood(Flood flood) {
        Peak peak = flood.peak();
        return Stream.concat(
                Stream.of(
                        Map.entry("observed_peak", peak.observedScore()),
                        Map.entry("predicted_peak", peak.predicted())),
                steps(flood, Metric.Scope.SERIES, Metric.Scope.PEAK, Metric.Scope.FLOOD));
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

    private static Stream<Map.Entry<String, Score>> steps(ScoredPart part, Metric.Scope... scopes) {
        return Stream.concat(Stream.of(Map.entry("steps", Score.of(part.subset().size()))), scored(part, scopes));
    }

    private static Stream<Map.Entry<String, Score>> scored(ScoredPart part, Metric.Scope... scopes) {
        return metrics(part, scopes).map(metric -> Map.entry(metric.toString(), part.score(metric)));
    }

    /** A band is scored wherever a series is. */
    private static Stream<Metric> metrics(ScoredPart part, Metric.Scope... scopes) {
        boolean banded = part.series().band().exists();
        return Arrays.stream(Metric.values())
                .filter(metric -> List.of(scopes)
                        .contains(
                                banded && metric.scope() == Metric.Scope.BAND ? Metric.Scope.SERIES : metric.scope()));
    }

    private <C extends ScoredPart> void scores(
            String file, String column, Stream<C> parts, Function<C, Stream<Map.Entry<String, Score>>> scores) {
        List<List<String>> rows = new ArrayList<>();
        parts.forEachOrdered(part -> {
            List<String> place = Csv.row(Csv.place(part), Spreadsheet.text(part.name()));
            scores.apply(part)
                    .forEachOrdered(score -> rows.add(Csv.row(
                            place,
                            score.getKey(),
                            score.getValue(),
                            score.getValue().reason())));
        });
        Csv.writeIfAny(
                folder.resolve(file), "period,basin,variable,lead," + column + ",metric,value,why_undefined", rows);
    }
}
