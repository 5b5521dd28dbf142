package org.hydrobuild.dsl.syntax;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydrobuild.dsl.HydroException;

/** The mistakes and warnings found so far, kept so that the user sees them all at once. */
public final class Problems {
    private static final int MOST_SHOWN = 100;

    private record Problem(Place place, String message) {}

    // Sets, because models that share a parent or a loop share its mistakes.
    private final Set<Problem> mistakes = new LinkedHashSet<>();
    private final Set<Problem> warnings = new LinkedHashSet<>();

    public void mistake(Place place, String message) {
        mistakes.add(new Problem(place, message));
    }

    public void warning(Place place, String message) {
        warnings.add(new Problem(place, message));
    }

    /** Takes over what was found elsewhere, with each place replaced. */
    public void adopt(Problems other, UnaryOperator<Place> move) {
        other.mistakes.forEach(problem -> mistake(move.apply(problem.place), problem.message));
        other.warnings.forEach(problem -> warning(move.apply(problem.place), problem.message));
    }

    public boolean anyMistake() {
        return !mistakes.isEmpty();
    }

    public List<String> warnings() {
        return lines(warnings).toList();
    }

    /** Throws all mistakes as one exception, a line each, if there are any. */
    public void throwMistakes() {
        if (!anyMistake()) {
            return;
        }
        String shown = lines(mistakes).limit(MOST_SHOWN).collect(Collectors.joining("\n"));
        int more = mistakes.size() - MOST_SHOWN;
        throw new HydroException(more > 0 ? shown + "\n... and " + more + " more" : shown);
    }

    private static Stream<String> lines(Set<Problem> problems) {
        Comparator<Place> readingOrder =
                Comparator.comparing(Place::file).thenComparingInt(Place::line).thenComparingInt(Place::column);
        return problems.stream()
                .sorted(Comparator.comparing(Problem::place, readingOrder))
                .map(problem -> problem.place + ": " + problem.message);
    }
}
