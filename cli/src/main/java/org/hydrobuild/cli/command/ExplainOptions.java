package org.hydrobuild.cli.command;

import org.hydrobuild.dsl.Period;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.evaluation.explain.Method;
import org.hydrobuild.evaluation.explain.Question;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What to explain. */
final class ExplainOptions {
    @Option(names = "--flood", paramLabel = "TIMES", description = "When the flood peaks (default: the test period).")
    private @Nullable String flood;

    @Option(names = "--variable", paramLabel = "NAME", description = "The target to explain (default: each).")
    private @Nullable String variable;

    @Option(names = "--lead", paramLabel = "SPAN", description = "The lead to explain (default: the shortest).")
    private @Nullable String lead;

    @Option(names = "--basin", paramLabel = "ID", description = "The basin, if there are several.")
    private @Nullable String basin;

    @Option(names = "--method", paramLabel = "NAME", description = "lrp or gradients (default: lrp if dense).")
    private @Nullable String method;

    Question question() {
        return new Question(
                flood == null ? null : Period.parse(flood),
                variable,
                lead == null ? null : Span.parse(lead),
                basin,
                method == null ? null : Method.parse(method));
    }
}
