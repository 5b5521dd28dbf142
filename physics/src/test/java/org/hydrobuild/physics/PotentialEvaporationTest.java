package org.hydrobuild.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class PotentialEvaporationTest {
    @Test
    void sunlightMatchesExamples8And9OfFao56() {
        Sunlight sun = Sunlight.at(-20, 246);
        assertThat(sun.radiation()).isCloseTo(32.2, within(0.05));
        assertThat(sun.hours()).isCloseTo(11.7, within(0.05));
    }

    @Test
    void polarDaysAndNightsAreWhole() {
        assertThat(Sunlight.at(80, 172).hours()).isCloseTo(24, within(1e-9));
        assertThat(Sunlight.at(80, 355).radiation()).isZero();
    }

    @Test
    void hargreavesMatchesExample20OfFao56() {
        // Near Lyon in July.
        assertThat(PotentialEvaporation.hargreaves(20.7, 14.8, 26.6, Sunlight.at(45.72, 196)))
                .isCloseTo(5.0, within(0.05));
    }

    @Test
    void hamonFollowsTheDensityOfSaturatedVapour() {
        // Air at 20 degC holds 17.3 g/m3.
        assertThat(PotentialEvaporation.hamon(20, new Sunlight(30, 12))).isCloseTo(0.1651 * 17.3, within(0.01));
    }

    @Test
    void oudinStopsAtMinusFiveAndKeepsGaps() {
        Sunlight sun = new Sunlight(24.5, 12);
        assertThat(PotentialEvaporation.oudin(15, sun)).isCloseTo(2, within(1e-12));
        assertThat(PotentialEvaporation.oudin(-8, sun)).isZero();
        assertThat(PotentialEvaporation.oudin(Double.NaN, sun)).isNaN();
    }
}
