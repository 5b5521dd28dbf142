package org.hydrobuild.evaluation.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Metric;
import org.hydrobuild.dsl.Split;
import org.hydrobuild.evaluation.hindcast.BaselinePair;
import org.hydrobuild.evaluation.hindcast.Hindcast;
import org.hydrobuild.evaluation.hindcast.PredictedSeries;
import org.hydrobuild.evaluation.hindcast.StepSubset;
import org.hydrobuild.evaluation.observed.ObservedGauge;
import org.hydrobuild.series.Spreadsheet;

/** The scores, predictions and parameters of a model's baselines, as CSV. */
record BaselineFiles(Hindcast hindcast, Path folder) {
    private static final String PLACE = "period,basin,variable,lead,baseline,";
    private static final String SCORES = "steps,metric,baseline_value,model_value";

    void write() {
        List<List<String>> wholes = new ArrayList<>();
        List<List<String>> years = new ArrayList<>();
        for (Split period : hindcast.periods()) {
            for (BaselinePair pair : hindcast.pairs()) {
                StepSubset model = pair.model().whole(period);
                StepSubset baseline = pair.baseline().whole(period);
                scores(pair, model, baseline, wholes);
                List<StepSubset> modelYears = model.years();
                List<StepSubset> baselineYears = baseline.years();
                for (int year = 0; year < modelYears.size(); year++) {
                    scores(pair, modelYears.get(year), baselineYears.get(year), years);
                }
            }
        }
        Csv.writeIfAny(folder.resolve("baselines.csv"), PLACE + SCORES, wholes);
        Csv.writeIfAny(folder.resolve("baseline-years.csv"), PLACE + "year," + SCORES, years);
        Csv.writeIfAny(
                folder.resolve("baseline-parameters.csv"),
                "basin,variable,baseline,parameter,value",
                hindcast.pairs().stream()
                        .flatMap(BaselineFiles::parameters)
                        .distinct()
                        .toList());
        PredictionFile file = new PredictionFile(folder.resolve("baseline-predictions.csv"), hindcast);
        if (hindcast.pairs().isEmpty()) {
            file.delete();
        } else {
            file.write("time,basin,variable,lead,period,baseline,predicted", predictions(file));
        }
    }

    private static void scores(BaselinePair pair, StepSubset model, StepSubset baseline, List<List<String>> rows) {
        List<String> place = Csv.row(
                Csv.place(model), Spreadsheet.text(pair.name()), model.name().isEmpty() ? List.of() : model.name());
        for (Metric metric : Metric.values()) {
            if (metric.scope() == Metric.Scope.SERIES && metric != Metric.OUT_OF_RANGE) {
                rows.add(Csv.row(place, model.size(), metric, baseline.score(metric), model.score(metric)));
            }
        }
    }

    private static Stream<List<String>> parameters(BaselinePair pair) {
        List<String> place = Csv.row(Csv.place(pair.gauge()), Spreadsheet.text(pair.name()));
        return Stream.ofNullable(pair.calibration())
                .flatMap(calibration -> calibration.parameters().entrySet().stream())
                .map(parameter -> Csv.row(place, parameter.getKey(), parameter.getValue()));
    }

    private Stream<List<String>> predictions(PredictionFile file) {
        return hindcast.periods().stream()
                .flatMap(period -> hindcast.pairs().stream()
                        .filter(pair -> file.holds(period, pair.baseline()))
                        .flatMap(pair -> predictions(pair, period)));
    }

    private static Stream<List<String>> predictions(BaselinePair pair, Split period) {
        PredictedSeries series = pair.baseline();
        ObservedGauge gauge = pair.gauge();
        List<String> place = Csv.row(Csv.place(series), period, Spreadsheet.text(pair.name()));
        return gauge.steps(period).stream()
                .filter(series::isPredicted)
                .mapToObj(step -> Csv.row(gauge.axis().format(step), place, series.predicted(step)));
    }
}
