package org.hydrobuild.runtime;

import java.time.LocalDateTime;
import java.util.List;
import java.util.function.IntConsumer;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.MissingDataException;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.series.TimeAxis;

/** What a model made of a forcing: a hydrograph for each variable and lead. Immutable. */
public final class Prediction {
    private final TimeAxis issues;
    private final int latestIssue;
    private final List<Hydrograph> hydrographs;
    private final List<Excursion> excursions;

    /** Throws, with the reason, for a step at which no whole forecast was issued. */
    private final IntConsumer requirement;

    Prediction(
            TimeAxis issues,
            int latestIssue,
            List<Hydrograph> hydrographs,
            List<Excursion> excursions,
            IntConsumer requirement) {
        this.issues = issues;
        this.latestIssue = latestIssue;
        this.hydrographs = List.copyOf(hydrographs);
        this.excursions = List.copyOf(excursions);
        this.requirement = requirement;
    }

    /** Every hydrograph, by lead and then by variable. */
    public List<Hydrograph> hydrographs() {
        return hydrographs;
    }

    /** The hydrograph of a model with one target and one lead. */
    public Hydrograph hydrograph() {
        if (hydrographs.size() > 1) {
            throw new HydroException("the model predicts " + offered() + "; name one with hydrograph(variable, lead)");
        }
        return hydrographs.get(0);
    }

    public Hydrograph hydrograph(String variable, Span lead) {
        Span step = issues.step();
        return hydrographs.stream()
                .filter(one -> one.variable().equals(variable)
                        && lead.isMultipleOf(step)
                        && one.lead().inSteps(step) == lead.inSteps(step))
                .findFirst()
                .orElseThrow(() -> new HydroException(
                        "the model does not predict \"" + variable + "\" at a lead of " + lead + ", but " + offered()));
    }

    /**
     * The forecast issued at the forcing's last step, or as much earlier as its forecast inputs reach ahead. It never
     * falls back on an older one.
     *
     * @throws MissingDataException naming each variable and the times that this forecast lacks
     */
    public List<Forecast> latest() {
        return issuedAt(issues.time(latestIssue));
    }

    /**
     * Every variable and lead as issued at the step that holds a time.
     *
     * @throws MissingDataException naming each variable and the times that this forecast lacks
     */
    public List<Forecast> issuedAt(LocalDateTime time) {
        int issue = issues.indexOf(time);
        requirement.accept(issue);
        return hydrographs.stream()
                .map(hydrograph -> hydrograph.forecast(issue))
                .toList();
    }

    /**
     * Where inputs, or the flows that a hybrid simulates from them, lay outside the range seen in training. A network
     * cannot be trusted to extrapolate.
     */
    public List<Excursion> excursions() {
        return excursions;
    }

    private String offered() {
        return hydrographs.stream().map(Hydrograph::variable).distinct().toList() + " at leads of "
                + hydrographs.stream().map(Hydrograph::lead).distinct().toList();
    }
}
