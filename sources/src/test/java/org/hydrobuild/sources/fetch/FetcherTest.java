package org.hydrobuild.sources.fetch;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FetcherTest {
    private static final List<String> FILES =
            List.of("q.csv", "qxcsv", "q1.csv", "q12.csv", "a/q.csv", "a/b/q.csv", "a/b/q1.txt", "a+(b)/q.csv");

    /** The JDK spells "in any folder, or in none" with braces. */
    @ParameterizedTest
    @ValueSource(strings = {"q.csv", "*.csv", "q?.csv", "*/q.csv", "**/q.csv", "a/**/q*", "a/**", "a+(b)/*"})
    void wildcardsMatchWhatTheGlobsOfTheJdkDo(String pattern) {
        PathMatcher glob = FileSystems.getDefault().getPathMatcher("glob:" + pattern.replace("**/", "{**/,}"));
        List<String> expected =
                FILES.stream().filter(file -> glob.matches(Path.of(file))).toList();
        for (String reluctance : List.of("", "?")) {
            assertThat(FILES.stream().filter(file -> file.matches(Fetcher.regex(pattern, reluctance))))
                    .isNotEmpty()
                    .containsExactlyElementsOf(expected);
        }
    }
}
