package org.hydrobuild.series.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Scaling;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ScalersTest {
    private static final double[] VALUES = {2, 4, 4, 4, 5, 5, 7, 9};

    @ParameterizedTest
    @CsvSource({"ZSCORE, 2", "MINMAX, 1", "MEAN, 1.8"})
    void scalesByTheTextbookFormula(Scaling.Method method, double nineScaled) {
        assertThat(Scaler.fit(method, VALUES).scale(9)).isCloseTo(nineScaled, within(1e-12));
    }

    @Test
    void logarithmsOfAGeometricSeriesAreEvenlySpaced() {
        // The mean is 100, so the shift is 1, and the shifted values are 1, r and r squared.
        double r = (Math.sqrt(1209) - 1) / 2;
        Scaler scaler = Scaler.fit(Scaling.Method.LOG, new double[] {0, r - 1, r * r - 1});
        assertThat(scaler.scale(r - 1)).isCloseTo(0, within(1e-9));
        assertThat(scaler.scale(0)).isCloseTo(-Math.sqrt(1.5), within(1e-9));
    }

    @ParameterizedTest
    @EnumSource
    void restoringInvertsScalingEvenForAConstant(Scaling.Method method) {
        for (double[] values : List.of(VALUES, new double[] {0, 0}, new double[] {0.1, 0.1, 0.1})) {
            Scaler scaler = Scaler.fit(method, values);
            assertThat(scaler.restore(scaler.scale(12.5))).isCloseTo(12.5, within(1e-9));
            assertThat(Math.abs(scaler.scale(12.5))).isLessThan(200);
        }
    }

    @Test
    void seesTheTrainingPeriodAlone() {
        ModelSpec spec = Ramp.spec("{window: {variables: [a], length: 2h}}", "{variables: [y]}", "lstm");
        Scaler scaler = Scalers.fit(spec, List.of(Ramp.basin())).input(Channel.Measured.level("a"));
        assertThat(scaler.centre()).isEqualTo(119.5);
        assertThat(scaler.spread()).isCloseTo(Math.sqrt((240 * 240 - 1) / 12.0), within(1e-9));
    }
}
