package org.hydrobuild.evaluation.gate;

import java.util.List;

/**
 * A weakness of a model.
 *
 * @param cases the floods or warning levels that show it, a line each
 */
public record Concern(String sentence, List<String> cases) {
    public Concern {
        cases = List.copyOf(cases);
    }

    Concern(String sentence) {
        this(sentence, List.of());
    }
}
