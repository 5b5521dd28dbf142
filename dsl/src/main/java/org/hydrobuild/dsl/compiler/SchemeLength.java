package org.hydrobuild.dsl.compiler;

import org.hydrobuild.dsl.Scheme;
import org.hydrobuild.dsl.Span;

/** How long a sequence a scheme gives. */
final class SchemeLength {
    private SchemeLength() {}

    /** The steps of the sequence, or 0 for a scheme that only adds features to those of others. */
    static int of(Scheme scheme, Span step) {
        if (scheme instanceof Scheme.Window window) {
            return window.length().inSteps(step);
        }
        if (scheme instanceof Scheme.Parallel both) {
            return Math.max(both.fine().inSteps(step), both.coarse().inSteps(both.coarseStep()));
        }
        if (scheme instanceof Scheme.Concatenated both) {
            int means = both.coarse().inSteps(both.coarseStep()) - both.fine().inSteps(both.coarseStep());
            return means + both.fine().inSteps(step);
        }
        return scheme instanceof Scheme.Elastic elastic ? elastic.widths(step).size() : 0;
    }
}
