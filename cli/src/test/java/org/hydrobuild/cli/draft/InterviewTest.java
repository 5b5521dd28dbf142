package org.hydrobuild.cli.draft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hydrobuild.cli.draft.InitRequest.Setting;
import org.hydrobuild.cli.draft.Interview.Question;
import org.hydrobuild.dsl.Kind;
import org.junit.jupiter.api.Test;

class InterviewTest {
    private final List<String> shown = new ArrayList<>();

    private Interview answering(String... lines) {
        Deque<String> answers = new ArrayDeque<>(List.of(lines));
        return new Interview(new InitRequest(true, "1.0", Path.of(""), null, List.of(Path.of("a.csv"))), question -> {
            shown.add(question);
            return Optional.ofNullable(answers.poll());
        });
    }

    private static Optional<Kind> kindOf(String series, Interview interview) {
        return interview.ask(new Question(Setting.KINDS, series, "KIND", "Of " + series + "?"), Declarations::kind);
    }

    @Test
    void asksAgainUntilTheAnswerWillDoAndHasNoDefault() {
        Interview interview = answering("", "wet", " stage ");

        assertThat(kindOf("a", interview)).contains(Kind.STAGE);
        assertThat(shown).hasSize(3);
        assertThat(shown.get(2)).startsWith("\"wet\" is not a kind");
    }

    @Test
    void theRunnableJarIsNamedAsItWasStarted() {
        assertThat(InitRequest.program("my tools/hydro.jar")).matches("java -jar ['\"]my tools/hydro.jar['\"]");
    }

    @Test
    void theEndOfInputGivesACommandThatKeepsTheAnswersSoFar() {
        Interview interview = answering("stage");
        Stream.of("a", "b", "c").forEach(series -> kindOf(series, interview));

        assertThat(shown).hasSize(2);
        assertThatThrownBy(interview::requireAnswers)
                .hasMessageContaining("Of b?\n  Of c?")
                .hasMessageContaining("mvn org.hydrobuild:hydro-maven-plugin:1.0:init")
                .hasMessageContaining("-Dhydro.kinds=a=stage,b=KIND,c=KIND");
    }
}
