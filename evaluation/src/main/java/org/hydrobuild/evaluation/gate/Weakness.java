package org.hydrobuild.evaluation.gate;

import java.util.List;

/**
 * A weakness of a model.
 *
 * @param cases the floods or warning levels that show it, a line each
 */
public record Weakness(String sentence, List<String> cases) {
    public Weakness {
        cases = List.copyOf(cases);
    }

    Weakness(String sentence) {
        this(sentence, List.of());
    }
}
