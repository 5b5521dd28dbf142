package org.hydrobuild.cli.forecast;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.MissingDataException;
import org.hydrobuild.dsl.Period;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.syntax.Spelling;
import org.hydrobuild.model.TrainedModel;
import org.hydrobuild.runtime.Forcing;
import org.hydrobuild.runtime.HydroModel;
import org.hydrobuild.runtime.Prediction;
import org.hydrobuild.runtime.Signature;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.Series;
import org.hydrobuild.series.TimeAxis;
import org.hydrobuild.series.sample.StepRange;
import org.hydrobuild.sources.prediction.PredictionInputs;
import org.hydrobuild.text.Phrases;
import org.jspecify.annotations.Nullable;

/** Decides at which times a model predicts from new files, and says what a reader of the result should know. */
public final class BulletinIssuer {
    private static final int MOST_LISTED = 5;

    private final TrainedModel trained;
    private final HydroModel model;
    private final Signature signature;
    private final Basin basin;
    private final TimeAxis axis;
    private final int history;
    private final WallClock clock;
    private final List<String> warnings;

    public BulletinIssuer(TrainedModel trained, PredictionInputs record, Instant now) {
        this.trained = trained;
        model = HydroModel.of(trained);
        signature = model.signature();
        basin = record.basin();
        axis = basin.axis();
        history = Math.max(1, signature.history().inSteps(axis.step()));
        clock = new WallClock(record.zone(), signature.step(), now);
        warnings = new ArrayList<>(record.warnings());
        checkBasin();
    }

    /** Only attributes make a model's values those of a basin that it has not seen. */
    private void checkBasin() {
        Set<String> calibrated = trained.physics().basins().keySet();
        if (!calibrated.isEmpty() && !calibrated.contains(basin.id())) {
            throw new HydroException(
                    "model \"" + model.name() + "\" is a hybrid that was not calibrated on the basin \"" + basin.id()
                            + "\"; " + Spelling.cure(basin.id(), calibrated));
        }
        Set<String> known = trained.conventions().basins().keySet();
        if (!known.isEmpty()
                && !known.contains(basin.id())
                && signature.attributes().isEmpty()) {
            warnings.add("model \"" + model.name() + "\" knows no basin \"" + basin.id()
                    + "\" and reads no attributes, so it predicts as for " + Phrases.few(List.copyOf(known)));
        }
    }

    /**
     * One forecast, with every lead.
     *
     * @param issued null for the newest that the data allows
     * @throws MissingDataException if it lacks values, or is older than {@code greatestAge}
     */
    public Bulletin forecast(@Nullable IssueTime issued, @Nullable Span greatestAge) {
        int issue = step(issued);
        requireAge(issue, greatestAge);
        Prediction prediction = requireForecast(issue);
        if (issued == null) {
            warnOfAge(issue, greatestAge != null);
        }
        warnIfRunning(issue);
        for (Signature.Input input : signature.inputs()) {
            warnOfFills(input, issue - input.history().inSteps(axis.step()) + 1, issue);
        }
        return bulletin(prediction, issue - history + 1, history - 1, false);
    }

    /** Every prediction that the data allows. With a time or an age, they end on a forecast that has to be there. */
    public Bulletin series(@Nullable IssueTime issued, @Nullable Span greatestAge) {
        int last = axis.size() - 1;
        if (issued != null || greatestAge != null) {
            last = step(issued);
            requireAge(last, greatestAge);
            requireForecast(last);
        }
        Prediction prediction = model.predict(window(0, 0, last), new Period(axis.start(), axis.time(last + 1)));
        IntPredicate issues = step -> prediction.hydrographs().stream().anyMatch(one -> !Double.isNaN(one.value(step)));
        int first = IntStream.rangeClosed(0, last).filter(issues).findFirst().orElse(-1);
        if (first < 0) {
            requireForecast(newest());
        }
        int reach = last - signature.ahead().inSteps(axis.step());
        List<StepRange> gaps = StepRange.where(Math.max(0, first), reach + 1, issues.negate());
        if (!gaps.isEmpty()) {
            warnings.add("nothing is issued at " + list(gaps) + ", for lack of inputs; --issued with one of these times"
                    + " tells which");
        }
        for (Signature.Input input : signature.inputs()) {
            warnOfFills(input, 0, last);
        }
        IntStream.rangeClosed(0, last).filter(issues).max().ifPresent(this::warnIfRunning);
        return bulletin(prediction, 0, first, true);
    }

    private int step(@Nullable IssueTime issued) {
        if (issued == null) {
            return newest();
        }
        int step = issued.stepOn(axis, clock);
        if (issued.followsTheClock() && clock.zone() == null) {
            warnings.add("the issue step is chosen on UTC, which may be a day off; " + WallClock.STATE_ZONE);
        }
        return step;
    }

    /**
     * The last step at which any input is known, so that a gauge that is late is reported and not passed over. Inputs
     * that are forecasts reach further, and count by how far they are needed.
     */
    private int newest() {
        OptionalInt measured = reach(false);
        int observed = measured.orElse(axis.size() - 1);
        int forecast = reach(true).orElse(observed);
        if (forecast < observed && measured.isPresent()) {
            warnings.add("observations reach to " + axis.format(observed) + ", but the inputs that are forecasts allow"
                    + " no issue after " + axis.format(forecast));
        }
        return Math.min(observed, forecast);
    }

    private OptionalInt reach(boolean ofForecasts) {
        return signature.inputs().stream()
                .filter(input -> (input.ahead().amount() > 0) == ofForecasts)
                .mapToInt(input -> lastValue(input) - input.ahead().inSteps(axis.step()))
                .max();
    }

    private int lastValue(Signature.Input input) {
        Series series = basin.series(input.name());
        return IntStream.iterate(series.size() - 1, step -> step >= 0, step -> step - 1)
                .filter(step -> !Double.isNaN(series.value(step)))
                .findFirst()
                .orElse(-1);
    }

    /** What the issues from one step to another read and nothing else, with gaps where the files do not reach. */
    private Forcing window(int first, int firstIssue, int lastIssue) {
        int size = lastIssue + signature.ahead().inSteps(axis.step()) + 1 - first;
        Map<String, Series> variables = new LinkedHashMap<>();
        for (Signature.Input input : signature.inputs()) {
            int from = firstIssue + 1 - input.history().inSteps(axis.step());
            int to = lastIssue + 1 + input.ahead().inSteps(axis.step());
            variables.put(
                    input.name(),
                    basin.series(input.name()).slice(from, to - from).slice(first - from, size));
        }
        return Forcing.of(new Basin(
                basin.id(), new TimeAxis(axis.time(first), axis.step(), size), variables, basin.attributes()));
    }

    private Prediction requireForecast(int issue) {
        Prediction prediction = model.predict(
                window(issue - history + 1, issue, issue), new Period(axis.time(issue), axis.time(issue + 1)));
        try {
            prediction.issuedAt(axis.time(issue));
            return prediction;
        } catch (MissingDataException lack) {
            throw missing(lack.getMessage() + "\nThe files reach from " + axis.format(0) + " to "
                    + axis.format(axis.size() - 1) + ".");
        }
    }

    private void requireAge(int issue, @Nullable Span greatestAge) {
        LocalDateTime end = axis.time(issue + 1);
        if (greatestAge != null && greatestAge.addTo(end, 1).isBefore(clock.now("--max-age"))) {
            throw missing(
                    age(issue, clock.now("--max-age")) + ", and --max-age is " + greatestAge + "; wait for newer data");
        }
    }

    /** The warnings may hold the reason, such as a step that is not complete. */
    private MissingDataException missing(String what) {
        return new MissingDataException(
                what + warnings.stream().map(warning -> "\nNote: " + warning).collect(Collectors.joining()));
    }

    private void warnOfAge(int issue, boolean ageIsSettled) {
        LocalDateTime earliest = clock.earliest();
        if (axis.time(issue).isAfter(clock.latest())) {
            warnings.add("the forecast is issued at " + axis.format(issue)
                    + ", which has not come yet; if the files hold forecasts, give --issued or --series");
        } else if (!ageIsSettled && axis.time(issue + 3).isBefore(earliest.minusHours(1))) {
            warnings.add(age(issue, earliest)
                    + "; give --max-age (hydro.maxAge) to refuse old data, or --issued (hydro.issued) to confirm it");
        }
    }

    /** A daily file may have a row for today, with the rain so far. */
    private void warnIfRunning(int issue) {
        if (!axis.time(issue).isAfter(clock.latest())
                && axis.time(issue + 1).isAfter(clock.presumed())
                && signature.inputs().stream().anyMatch(input -> input.kind() == Kind.PRECIPITATION)) {
            warnings.add("the step of " + axis.format(issue)
                    + (clock.zone() == null ? " may not have ended" : " has not ended")
                    + ", so its precipitation may be only a part; --issued now takes the last that has"
                    + (clock.zone() == null ? "; " + WallClock.STATE_ZONE : ""));
        }
    }

    private String age(int issue, LocalDateTime now) {
        Duration age = Duration.between(axis.time(issue + 1), now);
        Span shown = age.toDays() >= 3
                ? Span.days((int) age.toDays())
                : age.toHours() >= 3 ? Span.hours((int) age.toHours()) : Span.minutes((int) age.toMinutes());
        return "the forecast is issued at " + axis.format(issue) + ", a step that ended " + shown + " ago";
    }

    private void warnOfFills(Signature.Input input, int first, int lastIssue) {
        Series series = basin.series(input.name());
        int end = Math.min(series.size(), lastIssue + input.ahead().inSteps(axis.step()) + 1);
        List<StepRange> filled = StepRange.where(Math.max(0, first), end, series::isFilled);
        if (!filled.isEmpty()) {
            warnings.add("\"" + input.name() + "\" is filled in, not measured, at " + list(filled));
        }
    }

    /** The newest stretches, which matter most. */
    private String list(List<StepRange> runs) {
        int older = Math.max(0, runs.size() - MOST_LISTED);
        return runs.stream().skip(older).map(run -> run.format(axis)).collect(Collectors.joining(", "))
                + (older > 0 ? " and " + older + " earlier times" : "");
    }

    /** @param start the step at which the prediction's forcing starts, from which {@code first} is counted */
    private Bulletin bulletin(Prediction prediction, int start, int first, boolean series) {
        TimeAxis issues = new TimeAxis(
                axis.time(start),
                axis.step(),
                prediction.hydrographs().get(0).axis().size());
        Bulletin bulletin =
                new Bulletin(trained, basin.id(), clock, prediction.hydrographs(), issues, first, series, warnings);
        return bulletin.withWarnings(RangeWarnings.of(bulletin, prediction.excursions(), basin.attributes()));
    }
}
