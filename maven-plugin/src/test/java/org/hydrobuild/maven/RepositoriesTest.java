package org.hydrobuild.maven;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RepositoriesTest {
    @ParameterizedTest
    @CsvSource({
        "1.9, 1.10, true",
        "1.0, 1.1-SNAPSHOT, true",
        "1.0, 1.0-SNAPSHOT, true",
        "1.0, 1.0, false",
        "2.0, 1.0.1, false",
        "2.0, 1.1-SNAPSHOT, false"
    })
    void comparesABuildOnlyWithReleasesBeforeIt(String release, String building, boolean compared) {
        assertThat(Repositories.precedes(release, building)).isEqualTo(compared);
    }
}
