package org.hydrobuild.dsl.compiler.check;

import java.util.ArrayList;
import java.util.List;
import org.hydrobuild.dsl.Period;
import org.hydrobuild.dsl.Schedule;
import org.hydrobuild.dsl.Split;
import org.hydrobuild.dsl.Training;
import org.hydrobuild.dsl.compiler.bind.Bound;

/** Checks the periods, and that training and gates ask only for data that the periods provide. */
public final class TrainingChecks {
    private TrainingChecks() {}

    static void check(Bound model) {
        Bound periods = model.key("periods");
        overlaps(periods);
        Bound training = model.key("training");
        boolean period = periods.has("validation") || periods.keys().isEmpty();
        Bound share = training.key("validationShare");
        if (periods.has("validation") && share.given()) {
            share.mistake("there is a validation period as well as validationShare; keep one");
        }
        if (training.has("earlyStopping") && !period && !share.given()) {
            training.key("earlyStopping")
                    .mistake("earlyStopping watches the validation loss; add a validation period or validationShare");
        }
        if (training.key("refit").isTrue() && !share.given()) {
            training.key("refit")
                    .mistake("refit follows validation on a share of the training period; add validationShare");
        }
        boolean otherRule = training.key("optimizer").value() instanceof Training.Optimizer rule
                && rule != Training.Optimizer.ADAMW;
        if (training.has("weightDecay") && otherRule) {
            training.key("weightDecay")
                    .mistake("only adamw has weightDecay; set `optimizer: adamw`, or `weightDecay: null` and use l2");
        }
        milestones(training.key("schedule"));
        for (Bound gate : model.key("gates").items()) {
            if (gate.key("period").value() == Split.VALIDATION && !period) {
                gate.key("period").mistake("there is no validation period to score; declare one, or gate on test");
            }
        }
    }

    private static void milestones(Bound schedule) {
        if (!(schedule.value() instanceof Schedule.Milestones milestones)) {
            return;
        }
        List<Integer> after = milestones.after();
        if (after.size() != milestones.factors().size()) {
            schedule.mistake("`after` has " + after.size() + " items and `factors` "
                    + milestones.factors().size() + "; give one factor for each epoch");
        }
        if (!rises(after)) {
            schedule.mistake("the epochs " + after + " do not rise; sort them, and name each once");
        }
    }

    /** Whether values are in ascending order, each once. */
    public static boolean rises(List<? extends Number> values) {
        return values.equals(values.stream().distinct().sorted().toList());
    }

    private static void overlaps(Bound periods) {
        List<String> earlier = new ArrayList<>();
        periods.keys().forEach((name, where) -> {
            for (String other : earlier) {
                if (where.value() instanceof Period period
                        && periods.key(other).value() instanceof Period before
                        && period.overlaps(before)) {
                    where.mistake(name + " " + period + " overlaps " + other + " " + before
                            + "; both ends are included, so end one before the other starts");
                }
            }
            earlier.add(name);
        });
    }
}
