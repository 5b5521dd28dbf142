package org.hydrobuild.evaluation.export;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hydrobuild.dsl.FlowClass;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.Metric;
import org.hydrobuild.dsl.syntax.Scalars;
import org.hydrobuild.evaluation.cut.BasinGroup;
import org.hydrobuild.evaluation.cut.Cut;
import org.hydrobuild.evaluation.cut.Flood;
import org.hydrobuild.evaluation.cut.Gauge;
import org.hydrobuild.evaluation.cut.Hindcast;
import org.hydrobuild.evaluation.cut.Peak;
import org.hydrobuild.evaluation.cut.SignaturePair;
import org.hydrobuild.evaluation.cut.Stretch;
import org.hydrobuild.evaluation.cut.Track;
import org.hydrobuild.evaluation.metric.Score;
import org.hydrobuild.series.Spreadsheet;
import org.hydrobuild.text.Decimals;

/** The predictions, and the scores of every cut, as CSV. */
public final class CsvFiles {
    private final Hindcast hindcast;
    private final Path folder;
    private final BandColumns bandColumns;

    public CsvFiles(Hindcast hindcast, Path folder) {
        this.hindcast = hindcast;
        this.folder = folder;
        bandColumns = BandColumns.of(hindcast);
    }

    public void write() {
        new BaselineFiles(hindcast, folder).write();
        Csv.write(
                folder.resolve("predictions.csv"),
                "time,basin,variable,lead,period,observed,predicted" + bandColumns.header(),
                wholes().flatMap(this::predictions));
        Csv.write(
                folder.resolve("metrics.csv"),
                "period,basin,variable,lead,metric,value",
                wholes().flatMap(whole -> metrics(whole, Metric.Scope.SERIES)
                        .map(metric -> Csv.row(whole, metric.toString(), Csv.number(whole.score(metric))))));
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
                                .map(whole ->
                                        Csv.row(whole, Scalars.write(group.group()), Integer.toString(whole.size()))))
                        .toList());
        scores(
                "years.csv",
                "year",
                wholes().flatMap(whole -> whole.years().stream()),
                year -> steps(year, year.size(), Metric.Scope.SERIES, Metric.Scope.PEAK));
        scores(
                "flow-classes.csv",
                "class",
                wholes().flatMap(whole -> Arrays.stream(FlowClass.values()).map(whole::in)),
                flows -> steps(flows, flows.size(), Metric.Scope.SERIES));
        scores(
                "floods.csv",
                "peak",
                wholes().flatMap(whole -> whole.track().floods(whole.period()).stream()),
                CsvFiles::flood);
        scores(
                "warning-levels.csv",
                "level",
                wholes().flatMap(whole -> whole.track().warnings(whole.period()).stream()),
                level -> scored(level, Metric.Scope.WARNING_LEVEL));
        scores(
                "signatures.csv",
                "signature",
                wholes().filter(whole -> whole.track().gauge().kind() == Kind.DISCHARGE)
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
        return metrics(group.wholes().get(0), Metric.Scope.SERIES)
                .map(metric -> List.of(
                        group.period().toString(),
                        Scalars.write(group.group()),
                        Spreadsheet.text(group.track().gauge().variable()),
                        group.track().lead().toString(),
                        metric.toString(),
                        Csv.number(group.median(metric)),
                        Integer.toString(group.distribution(metric).size())));
    }

    private Stream<Stretch> wholes() {
        return hindcast.periods().stream().flatMap(period -> hindcast.wholes(period).stream());
    }

    private Stream<List<String>> predictions(Stretch whole) {
        Track track = whole.track();
        Gauge gauge = track.gauge();
        String basin = Spreadsheet.text(gauge.basin().id());
        String variable = Spreadsheet.text(gauge.variable());
        String lead = track.lead().toString();
        String period = whole.period().toString();
        return whole.span().stream()
                .filter(track::isPredicted)
                .mapToObj(step -> Stream.concat(
                                Stream.of(
                                        gauge.axis().format(step),
                                        basin,
                                        variable,
                                        lead,
                                        period,
                                        gauge.isObserved(step) ? Decimals.exact(gauge.observed(step)) : "",
                                        Decimals.exact(track.predicted(step))),
                                bandColumns.cells(track, step))
                        .toList());
    }

    private static Stream<Map.Entry<String, Score>> flood(Flood flood) {
        Peak peak = flood.peak();
        return Stream.concat(
                Stream.of(
                        Map.entry("observed_peak", peak.observedScore()),
                        Map.entry("predicted_peak", peak.predicted())),
                steps(flood, flood.size(), Metric.Scope.SERIES, Metric.Scope.PEAK, Metric.Scope.FLOOD));
    }

    private static Stream<List<String>> rainShares(Flood flood) {
        Gauge gauge = flood.track().gauge();
        return flood.rainShares().stream()
                .map(share -> List.of(
                        flood.period().toString(),
                        Spreadsheet.text(gauge.basin().id()),
                        Spreadsheet.text(gauge.variable()),
                        flood.name(),
                        Spreadsheet.text(share.gauge()),
                        Csv.number(share.percent()),
                        Csv.number(share.trainingLowest()),
                        Csv.number(share.trainingHighest())));
    }

    private static Stream<Map.Entry<String, Score>> steps(Cut cut, int steps, Metric.Scope... scopes) {
        return Stream.concat(Stream.of(Map.entry("steps", Score.of(steps))), scored(cut, scopes));
    }

    private static Stream<Map.Entry<String, Score>> scored(Cut cut, Metric.Scope... scopes) {
        return metrics(cut, scopes).map(metric -> Map.entry(metric.toString(), cut.score(metric)));
    }

    /** A band is scored wherever a series is. */
    private static Stream<Metric> metrics(Cut cut, Metric.Scope... scopes) {
        boolean banded = cut.track().band().exists();
        return Arrays.stream(Metric.values())
                .filter(metric -> List.of(scopes)
                        .contains(
                                banded && metric.scope() == Metric.Scope.BAND ? Metric.Scope.SERIES : metric.scope()));
    }

    private <C extends Cut> void scores(
            String file, String column, Stream<C> cuts, Function<C, Stream<Map.Entry<String, Score>>> scores) {
        Csv.writeIfAny(
                folder.resolve(file),
                "period,basin,variable,lead," + column + ",metric,value,why_undefined",
                cuts.flatMap(cut -> scores.apply(cut)
                                .map(score -> Csv.row(
                                        cut,
                                        Spreadsheet.text(cut.name()),
                                        score.getKey(),
                                        Csv.number(score.getValue()),
                                        score.getValue().reason())))
                        .toList());
    }
}
