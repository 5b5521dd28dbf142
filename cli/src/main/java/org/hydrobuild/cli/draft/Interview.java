package org.hydrobuild.cli.draft;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hydrobuild.cli.draft.InitRequest.Setting;
import org.hydrobuild.dsl.HydroException;
import org.jspecify.annotations.Nullable;

/** Gets what the data leaves open: from the command line, else from the user, else by failing with a command. */
public final class Interview {
    private final InitRequest request;
    private final Function<String, Optional<String>> user;
    private final List<String> open = new ArrayList<>();

    /**
     * @param series the series that it is about, if the setting holds pairs
     * @param blank stands for the answer in a command
     */
    record Question(Setting setting, @Nullable String series, String blank, String text) {}

    /** @param user shows a question and gives the answer, or nothing if no one is there */
    public Interview(InitRequest request, Function<String, Optional<String>> user) {
        this.request = request;
        this.user = user;
    }

    /**
     * The answer, or nothing if the question stays open.
     *
     * @param reader throws a {@link HydroException} for an answer that will not do
     */
    <T> Optional<T> ask(Question question, Function<String, T> reader) {
        Optional<String> given = given(question);
        if (given.isPresent()) {
            return request.get(question.setting(), unused -> reader.apply(given.get()));
        }
        String text = question.text() + "\n> ";
        while (open.isEmpty()) {
            Optional<String> answer = user.apply(text).map(String::strip);
            if (answer.isEmpty()) {
                break;
            }
            try {
                if (!answer.get().isEmpty()) {
                    T value = reader.apply(answer.get());
                    note(question, answer.get());
                    return Optional.of(value);
                }
            } catch (HydroException refusal) {
                text = refusal.getMessage() + "\n> ";
            }
        }
        open.add(question.text());
        note(question, question.blank());
        return Optional.empty();
    }

    /** What the command line says. A blank that was pasted back unfilled says nothing. */
    Optional<String> given(Question question) {
        Optional<String> given = question.series() == null
                ? request.get(question.setting())
                : Optional.ofNullable(request.pairs(question.setting()).get(question.series()));
        return given.filter(answer -> !answer.equals(question.blank()));
    }

    private void note(Question question, String answer) {
        if (question.series() == null) {
            request.with(question.setting(), answer);
        } else {
            request.withPair(question.setting(), question.series(), answer.replace(',', '.'));
        }
    }

    /** Fails with all the questions that are open, if there are any. */
    void requireAnswers() {
        if (!open.isEmpty()) {
            throw new HydroException("Nothing was written, because the data leaves this open:\n"
                    + String.join("\n", open).indent(2)
                    + "Put the answers in place of the capitals in:\n  "
                    + request.command());
        }
    }
}
