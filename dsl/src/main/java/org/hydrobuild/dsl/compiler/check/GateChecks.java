package org.hydrobuild.dsl.compiler.check;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hydrobuild.dsl.Evaluation;
import org.hydrobuild.dsl.FlowSignature;
import org.hydrobuild.dsl.Gate;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.Leads;
import org.hydrobuild.dsl.Metric;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Period;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Split;
import org.hydrobuild.dsl.compiler.bind.Bound;
import org.hydrobuild.dsl.compiler.bind.Outline;
import org.hydrobuild.dsl.syntax.Spelling;

/** Checks that a gate has a limit, and that there is something for it to score. */
record GateChecks(Bound model, Outline outline, Bound gate) {
    private static final Pattern RELEASE = Pattern.compile("[^:\\s]+:[^:\\s]+(:[^:\\s]+)?");

    static void check(Bound model, Outline outline) {
        for (Bound gate : model.key("gates").items()) {
            // A gate that is no mapping has been reported already.
            if (!gate.keys().isEmpty()) {
                GateChecks checks = new GateChecks(model, outline, gate);
                checks.limits();
                checks.times();
                EvaluationChecks.requireTarget(gate.key("variable"), outline);
                gate.key("metric").as(Metric.class).ifPresent(checks::cuts);
            }
        }
    }

    private void limits() {
        boolean fixed = gate.has("atLeast") || gate.has("atMost");
        Bound release = gate.key("noWorseThan");
        // Where the gate is not sound, a misspelt limit has been reported already.
        if (!fixed && !release.given() && !gate.has("beats") && gate.value() != null) {
            gate.mistake("this gate has no limit; add atLeast, atMost, noWorseThan or beats");
        }
        if (fixed && release.given()) {
            release.mistake("a gate has either fixed limits or a release; write two gates");
        }
        if (gate.key("atLeast").value() instanceof Double least
                && gate.key("atMost").value() instanceof Double most
                && least > most) {
            gate.key("atMost").mistake("no score is at least " + least + " and at most " + most + "; swap them");
        }
        if (release.value() instanceof String artifact
                && !RELEASE.matcher(artifact).matches()) {
            release.mistake("\"" + artifact + "\" names no artifact; write group:artifact or group:artifact:version");
        }
        Bound tolerance = gate.key("tolerance");
        if (tolerance.given() && !release.given()) {
            tolerance.mistake("tolerance is how much worse than a release may pass; add noWorseThan, or remove it");
        } else if (tolerance.value() instanceof Double slack && slack < 0) {
            tolerance.mistake("tolerance is how much worse than the release may pass; write 0 or more");
        }
    }

    private void times() {
        Bound lead = gate.key("lead");
        if (lead.value() instanceof Leads leads
                && outline.requireWholeSteps(leads.first(), "lead", lead)
                && outline.requireWholeSteps(leads.last(), "lead", lead)
                && model.key("target", "lead").value() instanceof Leads predicted
                && !(isInOrder(predicted.first(), leads.first())
                        && isInOrder(leads.first(), leads.last())
                        && isInOrder(leads.last(), predicted.last()))) {
            lead.mistake("the model does not predict at lead " + leads + "; choose from " + predicted);
        }
        if (gate.key("during").value() instanceof Period during
                && gate.key("period").value() instanceof Split split
                && model.key("periods", split.toString()).value() instanceof Period period
                && !during.overlaps(period)) {
            gate.key("during")
                    .mistake(during + " is not in the " + split + " period, " + period
                            + "; correct it, or set `period`");
        }
    }

    private static boolean isInOrder(Span first, Span second) {
        return first.meanMinutes() <= second.meanMinutes();
    }

    private void cuts(Metric metric) {
        Metric.Scope scope = metric.scope();
        Object each = gate.key("each").value();
        boolean ofFloods =
                each == Gate.Each.FLOOD || (each == null && scope == Metric.Scope.PEAK) || scope == Metric.Scope.FLOOD;
        refuseUnless(
                (scope == Metric.Scope.SERIES || scope == Metric.Scope.BAND) && !ofFloods,
                "flowClass",
                "a flow class has no floods, peaks, levels or signatures");
        refuseUnless(scope == Metric.Scope.WARNING_LEVEL, "level", metric + " is not counted at a warning level");
        refuseUnless(
                scope == Metric.Scope.SIGNATURE,
                "signature",
                "only " + Metric.SIGNATURE_ERROR + " is taken of a signature");
        if (scope == Metric.Scope.FLOOD) {
            refuseUnless(each != Gate.Each.YEAR, "each", metric + " is taken of floods only");
        } else if (scope == Metric.Scope.WARNING_LEVEL || scope == Metric.Scope.SIGNATURE) {
            refuseUnless(each != Gate.Each.FLOOD, "each", metric + " is not taken of single floods");
        }
        if (scope == Metric.Scope.WARNING_LEVEL) {
            level(metric);
        }
        if (scope == Metric.Scope.SIGNATURE) {
            signature();
        }
        if (scope == Metric.Scope.BAND) {
            band(metric);
        }
        if (scope == Metric.Scope.STORM) {
            storm(metric);
        }
        boolean signed = metric.best() == Metric.Best.NEAREST_ZERO;
        if (signed && gate.key("atMost").value() instanceof Double most && most > 0 && !gate.has("atLeast")) {
            gate.key("atMost")
                    .warning(metric + " has a sign, so however far it falls below zero it passes this gate;"
                            + " add `atLeast: " + -most + "` to limit both sides");
        }
        if (metric.measure() == Metric.Measure.TARGET_UNIT && ofTargets("unit").size() > 1) {
            gate.key("metric")
                    .mistake("the targets have different units, so one limit on " + metric
                            + " cannot serve them all; add `variable`");
        }
    }

    private void refuseUnless(boolean applies, String key, String why) {
        if (!applies && gate.has(key)) {
            gate.key(key).mistake(why + "; remove `" + key + "`");
        }
    }

    private void level(Metric metric) {
        model.key("evaluation").as(Evaluation.class).ifPresent(evaluation -> {
            List<String> names = evaluation.warningLevels().stream()
                    .filter(level -> level.variable() == null || targets().contains(level.variable()))
                    .map(Evaluation.WarningLevel::name)
                    .toList();
            if (names.isEmpty()) {
                gate.key("metric")
                        .mistake(metric + " needs a warning level; declare one under evaluation.warningLevels");
            } else if (gate.key("level").value() instanceof String name && !names.contains(name)) {
                gate.key("level").mistake("no warning level \"" + name + "\"; " + Spelling.cure(name, names));
            }
        });
    }

    private void band(Metric metric) {
        if (!model.has("uncertainty")) {
            gate.key("metric").mistake(metric + " is taken of a band, and the model has none; add `uncertainty`");
        }
        if (metric != Metric.CRPS && gate.has("noWorseThan")) {
            gate.key("noWorseThan")
                    .mistake("a band can always gain in " + metric + " by changing its width, so that ranks no "
                            + "models; compare crps with the release, or give limits");
        }
        for (String limit : List.of("atLeast", "atMost")) {
            if (metric == Metric.COVERAGE
                    && gate.key(limit).value() instanceof Double share
                    && share > 0
                    && share <= 1) {
                gate.key(limit).mistake("coverage is in percent; write " + Math.round(100 * share));
            }
        }
    }

    private void storm(Metric metric) {
        for (String reference : List.of("noWorseThan", "beats")) {
            if (gate.has(reference)) {
                gate.key(reference)
                        .mistake(metric
                                + " has no ideal value, so it ranks no models; give limits, such as `atLeast: 1.5`");
            }
        }
        model.as(ModelSpec.class)
                .filter(spec -> spec.variablesRead().stream()
                        .map(outline::kindOf)
                        .noneMatch(Optional.of(Kind.PRECIPITATION)::equals))
                .ifPresent(
                        spec -> gate.key("metric")
                                .mistake(
                                        metric
                                                + " multiplies the rain, and the model reads no precipitation; add it to `inputs`, or remove this gate"));
    }

    private void signature() {
        if (!gate.has("signature")) {
            gate.key("metric")
                    .mistake("say with `signature` which one is meant, from " + List.of(FlowSignature.values()));
        }
        Set<Object> kinds = ofTargets("kind");
        if (!kinds.isEmpty() && !kinds.contains(Kind.DISCHARGE)) {
            gate.key("metric").mistake("signatures describe discharge, and this gate covers none; use another metric");
        }
    }

    private List<String> targets() {
        return gate.key("variable").as(String.class).map(List::of).orElse(outline.targets());
    }

    /** The different values that the gate's targets have for one key. */
    private Set<Object> ofTargets(String key) {
        return targets().stream()
                .flatMap(name -> outline.variables().key(name, key).as(Object.class).stream())
                .collect(Collectors.toSet());
    }
}
