package org.hydrobuild.evaluation.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Metric;
import org.hydrobuild.dsl.Split;
import org.hydrobuild.evaluation.cut.Contest;
import org.hydrobuild.evaluation.cut.Gauge;
import org.hydrobuild.evaluation.cut.Hindcast;
import org.hydrobuild.evaluation.cut.Stretch;
import org.hydrobuild.evaluation.cut.Track;
import org.hydrobuild.series.Spreadsheet;

/** The scores, predictions and parameters of a model's baselines, as CSV. */
record BaselineFiles(Hindcast hindcast, Path folder) {
    private static final String PLACE = "period,basin,variable,lead,baseline,";
    private static final String SCORES = "steps,metric,baseline_value,model_value";

    void write() {
        List<List<String>> wholes = new ArrayList<>();
        List<List<String>> years = new ArrayList<>();
        for (Split period : hindcast.periods()) {
            for (Contest contest : hindcast.contests()) {
                Stretch model = contest.model().whole(period);
                Stretch baseline = contest.baseline().whole(period);
                scores(contest, model, baseline, wholes);
                List<Stretch> modelYears = model.years();
                List<Stretch> baselineYears = baseline.years();
                for (int year = 0; year < modelYears.size(); year++) {
                    scores(contest, modelYears.get(year), baselineYears.get(year), years);
                }
            }
        }
        Csv.writeIfAny(folder.resolve("baselines.csv"), PLACE + SCORES, wholes);
        Csv.writeIfAny(folder.resolve("baseline-years.csv"), PLACE + "year," + SCORES, years);
        Csv.writeIfAny(
                folder.resolve("baseline-parameters.csv"),
                "basin,variable,baseline,parameter,value",
                hindcast.contests().stream()
                        .flatMap(BaselineFiles::parameters)
                        .distinct()
                        .toList());
        String predictions = "baseline-predictions.csv";
        if (hindcast.contests().isEmpty()) {
            ResultFile.delete(folder.resolve(predictions));
        } else {
            Csv.write(folder.resolve(predictions), "time,basin,variable,lead,period,baseline,predicted", predictions());
        }
    }

    private static void scores(Contest contest, Stretch model, Stretch baseline, List<List<String>> rows) {
        List<String> place = Csv.row(
                Csv.place(model), Spreadsheet.text(contest.name()), model.name().isEmpty() ? List.of() : model.name());
        for (Metric metric : Metric.values()) {
            if (metric.scope() == Metric.Scope.SERIES && metric != Metric.OUT_OF_RANGE) {
                rows.add(Csv.row(place, model.size(), metric, baseline.score(metric), model.score(metric)));
            }
        }
    }

    private static Stream<List<String>> parameters(Contest contest) {
        List<String> place = Csv.row(Csv.place(contest.gauge()), Spreadsheet.text(contest.name()));
        return Stream.ofNullable(contest.calibration())
                .flatMap(calibration -> calibration.parameters().entrySet().stream())
                .map(parameter -> Csv.row(place, parameter.getKey(), parameter.getValue()));
    }

    private Stream<List<String>> predictions() {
        return hindcast.periods().stream()
                .flatMap(period -> hindcast.contests().stream().flatMap(contest -> predictions(contest, period)));
    }

    private static Stream<List<String>> predictions(Contest contest, Split period) {
        Track track = contest.baseline();
        Gauge gauge = contest.gauge();
        List<String> place = Csv.row(Csv.place(track), period, Spreadsheet.text(contest.name()));
        return gauge.steps(period).stream()
                .filter(track::isPredicted)
                .mapToObj(step -> Csv.row(gauge.axis().format(step), place, track.predicted(step)));
    }
}
