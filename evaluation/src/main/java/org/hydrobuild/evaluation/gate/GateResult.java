package org.hydrobuild.evaluation.gate;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How one gate came out.
 *
 * @param subject what was scored, such as {@code nse on test, each flood}
 * @param score the score with its unit
 * @param limit what the score had to be
 * @param remarks where the score was taken, why there is none, what differs from a release
 */
public record GateResult(Status status, String subject, String score, String limit, List<String> remarks) {
    public GateResult {
        remarks = List.copyOf(remarks);
    }

    /** The score and the limit in one line. */
    public String sentence() {
        return subject + " is " + score + "; it must be " + limit;
    }

    /** The sentence, then each remark on an indented line. */
    public String fullText() {
        return Stream.concat(Stream.of(sentence()), remarks.stream()).collect(Collectors.joining("\n  "));
    }
}
