package org.hydrobuild.evaluation.hindcast;

import java.time.Duration;
import org.hydrobuild.evaluation.metric.Score;
import org.hydrobuild.evaluation.observed.Steps;
import org.hydrobuild.series.TimeAxis;

/**
 * An observed peak beside the highest prediction near it.
 *
 * @param window where the predicted peak is looked for
 * @param step where the observed peak is
 */
public record Peak(PredictedSeries series, Steps window, int step) {
    public double observed() {
        return series.gauge().observed(step);
    }

    public Score observedScore() {
        return series.gauge().isObserved(step) ? Score.of(observed()) : Score.undefined("nothing was observed");
    }

    /** The highest prediction. With none for the observed peak's own step, a lower one must not pass for it. */
    public Score predicted() {
        Score atPeak = errorAtObservedPeak();
        if (!atPeak.isDefined()) {
            return atPeak;
        }
        // A listed flood may lie beside a higher one, whose prediction must not pass for its own.
        int highest = window.highest(series.gauge()::observed).orElseThrow();
        return series.gauge().observed(highest) > observed()
                ? Score.undefined("the river is higher within the flood's window, at "
                        + series.gauge().time(highest) + "; list that time, or narrow evaluation.floods.window")
                : Score.of(series.predicted(predictedStep()));
    }

    Score error() {
        return predicted().map(predicted -> predicted - observed());
    }

    Score relativeError() {
        return observed() <= 0
                ? Score.undefined("the observed peak is not above zero")
                : error().map(error -> 100 * error / observed());
    }

    Score errorAtObservedPeak() {
        if (!series.gauge().isObserved(step)) {
            return observedScore();
        }
        return series.isPredicted(step)
                ? Score.of(series.predicted(step) - observed())
                : Score.undefined("there is no prediction for the peak, as inputs are missing");
    }

    /** Hours by which the predicted peak is late. Where the observed crest is flat, its nearest step counts. */
    Score delay() {
        if (!predicted().isDefined()) {
            return predicted();
        }
        int predicted = predictedStep();
        if (window.stream().noneMatch(other -> series.predicted(other) < series.predicted(predicted))) {
            return Score.undefined("the predicted values have no peak");
        }
        // Where a gap cuts a rise short, both series are highest at its edge, which says nothing of their timing.
        if (Steps.around(predicted, 1).within(window).stream()
                .anyMatch(other -> !(series.predicted(other) <= series.predicted(predicted)))) {
            return Score.undefined("the predicted values peak at a gap in the observations or the inputs");
        }
        int crest = step;
        while (crest < predicted && series.gauge().observed(crest + 1) == observed()) {
            crest++;
        }
        TimeAxis axis = series.gauge().axis();
        return Score.of(Duration.between(axis.time(crest), axis.time(predicted)).toMinutes() / 60.0);
    }

    /** False if the predictions are highest at an edge of the window, and so peak somewhere beyond it. */
    public boolean isPredictedInside() {
        return predicted().isDefined() && window.widened(-1).contains(predictedStep());
    }

    /** Only measured steps count, since in a gap the river may have been higher than its observed peak. */
    private int predictedStep() {
        return window.highest(other -> series.isScored(other) ? series.predicted(other) : Double.NaN)
                .orElseThrow();
    }
}
