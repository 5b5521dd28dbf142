package org.hydrobuild.cli.draft;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.Leads;
import org.hydrobuild.dsl.Period;
import org.hydrobuild.dsl.Periods;
import org.hydrobuild.dsl.Source;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Split;
import org.hydrobuild.dsl.Variable;
import org.hydrobuild.dsl.Watershed;
import org.hydrobuild.dsl.syntax.Node;
import org.hydrobuild.dsl.syntax.Place;
import org.hydrobuild.dsl.syntax.Unbinder;
import org.hydrobuild.dsl.syntax.YamlWriter;
import org.hydrobuild.pipeline.project.BuildProperties;
import org.jspecify.annotations.Nullable;

/**
 * A first definition, in no language yet.
 *
 * @param lead null for a simulation from the inputs alone
 * @param lookBack null to leave it to the defaults
 * @param remarks what to say of each variable
 * @param leftOut a line for each series that is not used
 */
public record Draft(
        String model,
        Watershed watershed,
        Periods periods,
        String target,
        @Nullable Leads lead,
        @Nullable LookBack lookBack,
        Map<String, String> remarks,
        List<String> leftOut) {
    /** A simulation that explains less of the variance than this is of no use, and one that learnt nothing gets 0. */
    static final double LEAST_NSE = 0.3;

    static final double GOOD_NSE = 0.7;

    /** A river's last reading gives a high NSE by itself, so a forecast is held against that instead. */
    static final double LEAST_SKILL = -0.1;

    private static final int LOGGED = 6;

    static final List<String> HEADING = List.of(
            "A first draft by hydro:init. Step, kinds and periods are guessed from the data, so check them:",
            "`mvn hydro:inspect` shows the data as the model sees it, and `mvn verify` trains and scores the model.");

    static final String DEFAULTS =
            "What is not set here has a default; the model.hydro.yaml under target/hydro spells all of it out.";

    static final String STORM_REMARK =
            "Twice the storm must give more river. Remove the grade unless snowmelt or a river upstream makes the floods.";

    /** Every step of {@code fine} and, unless it is null, the daily means of {@code coarse}. */
    record LookBack(Span fine, @Nullable Span coarse) {}

    Draft with(@Nullable LookBack other) {
        return new Draft(model, watershed, periods, target, lead, other, remarks, leftOut);
    }

    /** A forecast also reads the target's own past. */
    List<String> inputs() {
        return watershed.variables().keySet().stream()
                .filter(name -> lead != null || !name.equals(target))
                .toList();
    }

    String description() {
        return (lead == null ? "Simulates " + target : "Forecasts " + target + " " + lead + " ahead") + " from "
                + String.join(", ", inputs()) + ".";
    }

    String stepRemark() {
        return watershed.step().meanMinutes() < Span.days(1).meanMinutes()
                ? "if a gauge stamps the end of each interval, set `stamp` on its source"
                : "finer rows are summed or averaged";
    }

    static String remark(Split split) {
        return switch (split) {
            case TRAIN -> "the model learns from these times";
            case VALIDATION -> "chooses the epoch that is kept";
            case TEST -> "only ever scored";
        };
    }

    String lookBackRemark() {
        return lead == null
                ? "Shorter than the default, since a gap costs every sample that looks back over it."
                : "Only what is known when the forecast is issued. A gap costs every sample that looks back over it.";
    }

    String gateRemark() {
        return lead == null
                ? "No jar is built if the first gate fails. It is a floor, not a mark of quality: raise it."
                : "No jar is built if a lead does clearly worse than \"no change\". That is only a floor: raise it.";
    }

    /** The least storm response of a simulation from rain. Stage rises less than flow, since a channel widens. */
    OptionalDouble leastStormResponse() {
        return lead != null || Collections.disjoint(inputs(), watershed.variablesOf(Kind.PRECIPITATION))
                ? OptionalDouble.empty()
                : OptionalDouble.of(watershed.variable(target).kind() == Kind.DISCHARGE ? 1.5 : 1.2);
    }

    /** A period in years or months, if it is made of whole ones. */
    static String written(Period period) {
        String days = period.toString();
        if (days.contains("T")
                || period.start().getDayOfMonth() > 1
                || period.end().getDayOfMonth() > 1) {
            return days;
        }
        int length = period.start().getMonthValue() == 1 && period.end().getMonthValue() == 1 ? 4 : 7;
        return days.substring(0, length) + ".." + days.substring(12, 12 + length);
    }

    static Node.Mapping keys(Source source, UnaryOperator<String> located) {
        Node file = new Node.Text(located.apply(Objects.requireNonNull(source.file())), Place.of(""));
        return telling(Unbinder.fields(source, file.place()).with("file", file));
    }

    static Node.Mapping keys(Variable variable) {
        Node.Mapping all = Unbinder.fields(variable, Place.of(""));
        return telling(
                all.get("fill") instanceof Node.Mapping fill
                                && !Objects.requireNonNull(variable.fill()).zero()
                        ? all.with("fill", fill.without("zero"))
                        : all);
    }

    /** The keys that say something, with their texts kept from being read as properties. */
    private static Node.Mapping telling(Node.Mapping all) {
        return (Node.Mapping) all.without(all.entries().keySet().stream()
                        .filter(key -> YamlWriter.inline(Objects.requireNonNull(all.get(key)))
                                .matches("\\[]|\\{}"))
                        .toArray(String[]::new))
                .rewrite(node -> node instanceof Node.Text text
                        ? new Node.Text(BuildProperties.escape(text.text()), text.place())
                        : node);
    }

    /** What was decided, for the log. */
    public List<String> summary() {
        List<String> lines = new ArrayList<>();
        lines.add(model + ": " + description() + " The step is " + watershed.step() + ".");
        watershed
                .variables()
                .forEach(
                        (name, variable) -> lines.add("  " + name + ": " + variable.kind() + ", " + remarks.get(name)));
        leftOut.stream().limit(LOGGED).forEach(line -> lines.add("  Left out: " + line));
        if (leftOut.size() > LOGGED) {
            lines.add("  Left out: " + (leftOut.size() - LOGGED) + " more, which the definition lists");
        }
        periods.bySplit().forEach((split, period) -> lines.add("  " + split + ": " + written(period)));
        return lines;
    }
}
