package org.hydrobuild.cli.draft;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydrobuild.cli.draft.InitRequest.Setting;
import org.hydrobuild.cli.draft.Interview.Question;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.syntax.Spelling;

/**
 * Which series is predicted, and from which.
 *
 * @param leftOut the reason for each measurement that is neither
 */
record Selection(Candidate target, List<Candidate> inputs, Map<Candidate, String> leftOut) {
    private static final int LISTED = 60;

    /** Every sample needs every input, so one that covers less of the record than this would cost too many. */
    private static final double LEAST_COVER = 0.7;

    /** @param differenced whether the user has said that a series is a running total */
    static Selection among(List<Candidate> all, Interview interview, Predicate<Candidate> differenced) {
        List<Candidate> measured = all.stream()
                .filter(one -> one.isMeasurement() && !one.isBlank())
                .toList();
        List<Candidate> blank =
                all.stream().filter(one -> one.isMeasurement() && one.isBlank()).toList();
        Optional<Candidate> target = target(all, measured, blank, interview);
        List<Candidate> others = measured.stream()
                .filter(other -> !target.equals(Optional.of(other)))
                .toList();
        Question which = new Question(
                Setting.INPUTS,
                null,
                "NAMES",
                "Which series are the inputs? Separate them by commas, or say none." + list(others));
        boolean doubtful = others.stream().noneMatch(Candidate::isWeather)
                && others.stream().anyMatch(other -> other.kind() == Kind.OTHER);
        Optional<List<Candidate>> named = doubtful || interview.given(which).isPresent()
                ? interview.ask(which, answer -> inputs(answer, all, target))
                : Optional.empty();
        interview.requireAnswers();

        Candidate chosen = target.orElseThrow();
        Map<Candidate, String> leftOut = new LinkedHashMap<>();
        for (Candidate other : others) {
            named.map(inputs -> Optional.of("not asked for").filter(reason -> !inputs.contains(other)))
                    .orElseGet(() -> objection(other, chosen, others, differenced.test(other)))
                    .ifPresent(reason -> leftOut.put(other, reason));
        }
        blank.forEach(other -> leftOut.put(other, "it does not vary"));
        return new Selection(
                chosen,
                named.orElse(others.stream()
                        .filter(other -> !leftOut.containsKey(other))
                        .toList()),
                leftOut);
    }

    private static Optional<Candidate> target(
            List<Candidate> all, List<Candidate> measured, List<Candidate> blank, Interview interview) {
        List<Candidate> rivers = measured.stream()
                .filter(candidate -> candidate.isRiver() && !candidate.isComputed())
                .toList();
        String lack = blank.stream()
                .filter(Candidate::isRiver)
                .findFirst()
                .map(river -> river + " does not vary.")
                .orElse("No name tells of a measured flow or stage; if it is in another file, add that to the data.");
        Question which = new Question(
                Setting.TARGET,
                null,
                "NAME",
                "Which series is to be predicted?" + (rivers.isEmpty() ? " " + lack + list(measured) : list(rivers)));
        List<Candidate> obvious = measured.size() == 1 && measured.get(0).kind() == Kind.OTHER ? measured : rivers;
        return obvious.size() == 1 && interview.given(which).isEmpty()
                ? Optional.of(obvious.get(0))
                : interview.ask(which, answer -> usable(answer, all));
    }

    private static Candidate usable(String name, List<Candidate> all) {
        Candidate found = find(name, all);
        if (found.isBlank()) {
            throw new HydroException(found + " does not vary, so nothing can be learnt from it; name another");
        }
        return found;
    }

    private static List<Candidate> inputs(String answer, List<Candidate> all, Optional<Candidate> target) {
        List<Candidate> inputs = answer.equals("none")
                ? List.of()
                : InitRequest.items(answer).stream()
                        .map(name -> usable(name, all))
                        .distinct()
                        .toList();
        if (target.filter(inputs::contains).isPresent()) {
            throw new HydroException(
                    target.get().name() + " is the target; leave it out, since a model with a lead reads it anyway");
        }
        return inputs;
    }

    private static Optional<String> objection(
            Candidate input, Candidate target, List<Candidate> others, boolean differenced) {
        if (input.isComputed()) {
            return Optional.of("it seems to be another model's output");
        }
        if (input.isRiver()) {
            return Optional.of("a flow or stage from the same place would give the answer away");
        }
        if (!input.isWeather()) {
            return Optional.of("its name does not tell that it is weather");
        }
        if (!input.series().isReadable()) {
            return Optional.empty();
        }
        if (input.isRunningTotal() && !differenced) {
            return Optional.of("it seems to be a running total, and not the amount in each row");
        }
        List<Candidate> weather = others.stream()
                .filter(other -> other.isWeather() && !other.isComputed())
                .toList();
        // No model does without its rain, so that sets the measure if there is any.
        boolean rain = weather.stream().anyMatch(other -> other.kind() == Kind.PRECIPITATION);
        long best = weather.stream()
                .filter(other -> !rain || other.kind() == Kind.PRECIPITATION)
                .mapToLong(other -> other.series().weeksSharedWith(target.series()))
                .max()
                .orElse(0);
        return input.series().weeksSharedWith(target.series()) < LEAST_COVER * best
                ? Optional.of("it covers too little of the record")
                : Optional.empty();
    }

    /** The series with this name as a variable, or else in the file. */
    static Candidate find(String name, List<Candidate> all) {
        List<Candidate> inFile = all.stream()
                .filter(candidate -> candidate.series().names().stream().anyMatch(name::equalsIgnoreCase))
                .toList();
        return all.stream()
                .filter(candidate -> candidate.name().equals(name))
                .findFirst()
                .or(() -> inFile.size() == 1 ? Optional.of(inFile.get(0)) : Optional.empty())
                .orElseThrow(() -> new HydroException("no series of numbers is called \"" + name + "\"; "
                        + Spelling.cure(name, all.stream().map(Candidate::name).toList())));
    }

    private static String list(List<Candidate> candidates) {
        return candidates.stream().limit(LISTED).map(one -> "\n  " + one).collect(Collectors.joining())
                + (candidates.size() > LISTED ? "\n  and " + (candidates.size() - LISTED) + " more" : "");
    }

    /** The inputs, then the target. */
    List<Candidate> used() {
        return Stream.concat(inputs.stream(), Stream.of(target)).toList();
    }
}
