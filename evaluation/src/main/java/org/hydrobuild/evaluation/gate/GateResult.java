package org.hydrobuild.evaluation.gate;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How one gate came out.
 *
 * @param subject what was scored, such as {@code nse on test, each flood}
 * @param score the score with its unit
 * @param limit what the score had to be
 * @param remarks where the score was taken, why there is none, what differs from a release
 * @param basis how many steps it rests on, as a sentence
 */
public record GateResult(
        Status status, String subject, String score, String limit, List<String> remarks, String basis) {
    public GateResult {
        remarks = List.copyOf(remarks);
    }

    GateResult(Status status, String subject, String score, String limit, List<String> remarks) {
        this(status, subject, score, limit, remarks, "");
    }

    /** This result with the count of its steps. Whatever its score, it is a miss if they are too few. */
    GateResult restingOn(Evidence evidence) {
        Optional<String> shortfall = evidence.shortfall();
        return shortfall.isEmpty()
                ? new GateResult(status, subject, score, limit, remarks, evidence.count())
                : new GateResult(
                        Status.of(evidence.gate(), false),
                        subject,
                        status == Status.PASSED ? "undefined" : score,
                        limit,
                        Stream.concat(Stream.of("Too little to judge by: " + shortfall.get() + "."), remarks.stream())
                                .toList(),
                        evidence.count());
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
