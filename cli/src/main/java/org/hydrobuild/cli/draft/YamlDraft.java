package org.hydrobuild.cli.draft;

import java.util.Objects;
import java.util.function.UnaryOperator;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.syntax.YamlWriter;
import org.hydrobuild.dsl.yaml.SpecYaml;

/** Writes a draft as YAML. */
final class YamlDraft {
    private YamlDraft() {}

    /** The spec that a build would get. */
    static ModelSpec compile(Draft draft) {
        return SpecYaml.read(of(draft, UnaryOperator.identity()), "the draft");
    }

    /** @param located gives the place of a source's file in the project */
    static String of(Draft draft, UnaryOperator<String> located) {
        CommentedText out = new CommentedText("#");
        Draft.HEADING.forEach(line -> out.comment("", line));
        out.line("model: " + YamlWriter.quoted(draft.model()));
        out.line("description: " + draft.description());
        out.line("");
        out.line("watershed:");
        out.line("  step: " + draft.watershed().step(), draft.stepRemark());
        out.line("  sources:");
        draft.watershed()
                .sources()
                .forEach((name, source) ->
                        out.line("    " + name + ": " + YamlWriter.inline(Draft.keys(source, located))));
        out.line("  variables:");
        draft.watershed().variables().forEach((name, variable) -> {
            out.comment("    ", Objects.requireNonNull(draft.remarks().get(name)));
            out.line("    " + name + ": " + YamlWriter.inline(Draft.keys(variable)));
        });
        draft.leftOut().forEach(line -> out.comment("    ", "Left out: " + line));
        out.line("");
        out.line("periods:");
        draft.periods()
                .bySplit()
                .forEach((split, period) -> out.line("  " + split + ": " + Draft.written(period), Draft.remark(split)));
        out.line("");
        model(draft, out);
        out.line("");
        out.comment("", draft.gateRemark());
        out.line("gates:");
        if (draft.lead() == null) {
            out.line("  - {metric: nse, period: test, atLeast: " + Draft.LEAST_NSE + "}");
            out.line("  - {metric: nse, period: test, atLeast: " + Draft.GOOD_NSE + ", grade: warn}");
        } else {
            out.line("  - {metric: persistence_skill, period: test, atLeast: " + Draft.LEAST_SKILL + "}");
            out.line("  - {metric: persistence_skill, period: test, atLeast: 0, grade: warn}");
        }
        draft.leastStormResponse().ifPresent(least -> {
            out.comment("  ", Draft.STORM_REMARK);
            out.line("  - {metric: storm_response, period: test, atLeast: " + least + ", grade: warn}");
        });
        return out.toString();
    }

    private static void model(Draft draft, CommentedText out) {
        Draft.LookBack lookBack = draft.lookBack();
        if (lookBack != null) {
            out.comment("", draft.lookBackRemark());
            out.line("inputs:");
            out.line(
                    lookBack.coarse() == null
                            ? "  window: {variables: " + draft.inputs() + ", length: " + lookBack.fine() + "}"
                            : "  parallel: {variables: " + draft.inputs() + ", fine: " + lookBack.fine() + ", coarse: "
                                    + lookBack.coarse() + "}");
        }
        out.line("target: {variables: [" + draft.target() + "]"
                + (draft.lead() == null ? "" : ", lead: " + draft.lead() + ", change: true") + "}");
        out.comment("", Draft.DEFAULTS);
    }
}
