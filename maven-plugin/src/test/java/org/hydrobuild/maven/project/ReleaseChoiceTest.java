package org.hydrobuild.maven.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import org.eclipse.aether.RepositoryException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReleaseChoiceTest {
    @ParameterizedTest
    @CsvSource({
        "1.9, 1.10, true",
        "1.0, 1.1-SNAPSHOT, true",
        "1.0, 1.0-SNAPSHOT, true",
        "1.0.0, 1.0-SNAPSHOT, true",
        "1, 1.0.0-SNAPSHOT, true",
        "1.0, 1.0, false",
        "2.0, 1.0.1, false",
        "2.0, 1.1-SNAPSHOT, false"
    })
    void comparesABuildOnlyWithReleasesBeforeIt(String release, String building, boolean compared) {
        assertThat(Releases.precedes(release, building)).isEqualTo(compared);
    }

    @Test
    void choosesTheNewestReleaseBeforeTheBuild() throws RepositoryException {
        List<String> all = List.of("0.9", "1.0.0", "2.0");
        assertThat(Releases.choose(all, all, Optional.of("1.0-SNAPSHOT"))).contains("1.0.0");
        assertThat(Releases.choose(all, all, Optional.of("1.0.0"))).contains("0.9");
        assertThat(Releases.choose(all, all, Optional.empty())).contains("2.0");
    }

    @Test
    void aReleaseIsTheFirstOnlyIfThereIsNoOther() throws RepositoryException {
        List<String> one = List.of("1.0");
        assertThat(Releases.choose(List.of(), List.of(), Optional.empty())).isEmpty();
        assertThat(Releases.choose(one, one, Optional.of("1.0"))).isEmpty();
        assertThatThrownBy(() -> Releases.choose(one, one, Optional.of("0.0.0-SNAPSHOT")))
                .hasMessageContainingAll("precedes 0.0.0-SNAPSHOT", "the releases are 1.0", "Raise");
        assertThatThrownBy(() -> Releases.choose(one, List.of("1.0", "2.0"), Optional.of("1.0")))
                .hasMessageContaining("the releases are 1.0, 2.0");
        assertThatThrownBy(() -> Releases.choose(List.of(), one, Optional.empty()))
                .hasMessageContainingAll("range", "the releases are 1.0", "Widen");
    }
}
