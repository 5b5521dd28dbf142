package org.hydrobuild.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hydrobuild.runtime.LinearModel.rain;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.Period;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Unit;
import org.junit.jupiter.api.Test;

class HydroModelTest {
    private static final double GAP = Double.NaN;
    private final HydroModel model = HydroModel.of(LinearModel.of("record.csv"));

    @Test
    void predictsInRealUnitsFlooredAtZeroAndLeavesGapsAsGaps() {
        Hydrograph flow = model.predict(rain(4, 6, 0, 0, GAP, 8, 4)).hydrograph();
        assertThat(flow.values()).containsExactly(GAP, 14, 0, 0, GAP, GAP, 12);
        assertThat(flow.valueAt(LocalDateTime.of(2024, 2, 29, 12, 0))).isEqualTo(14);
    }

    @Test
    void theLatestForecastLiesOneLeadPastTheForcing() {
        assertThat(model.predict(rain(4, 4, 6)).latest())
                .containsExactly(new Forecast(
                        "flow",
                        LocalDateTime.of(2024, 2, 29, 0, 0),
                        Span.days(1),
                        LocalDateTime.of(2024, 3, 1, 0, 0),
                        14,
                        Unit.VolumeRate.M3_PER_SECOND,
                        Double.NaN,
                        Map.of(),
                        false,
                        false));
    }

    @Test
    void anOlderForecastNeverPosesAsTheLatest() {
        Prediction prediction = model.predict(rain(4, 6, GAP, 4));
        assertThatThrownBy(prediction::latest)
                .hasMessageContainingAll("issued at 2024-03-01", "\"rain\"", "missing at 2024-02-29");
    }

    @Test
    void forcingsOfAnyLengthGiveTogetherWhatEachGivesAlone() {
        List<Forcing> forcings = List.of(rain(4, 6, GAP, 4, 5), rain(1), rain(9, 8, 7, 6, 5, 4));
        Period all = Period.years(2024, 2024);
        assertThat(model.predictEach(forcings, all))
                .zipSatisfy(
                        forcings,
                        (together, forcing) -> assertThat(
                                        Arrays.toString(together.hydrograph().values()))
                                .isEqualTo(Arrays.toString(
                                        model.predict(forcing, all).hydrograph().values())));
    }

    @Test
    void flagsWhatTrainingNeverSaw() {
        Prediction prediction = model.predict(rain(4, 30, 4, 4));
        Hydrograph flow = prediction.hydrograph();
        assertThat(IntStream.range(1, 4).mapToObj(flow::inputsOutOfRange)).containsExactly(true, true, false);
        assertThat(IntStream.range(1, 4).mapToObj(flow::outOfRange)).containsExactly(true, false, false);
        LocalDateTime day = LocalDateTime.of(2024, 2, 28, 0, 0);
        assertThat(prediction.excursions()).containsExactly(new Excursion("rain", day, day, 30, new Range(0, 20)));
    }

    @Test
    void statesWhatItNeeds() {
        assertThat(model.signature().inputs())
                .containsExactly(
                        new Signature.Input("rain", Kind.PRECIPITATION, Unit.Length.MM, Span.days(2), Span.days(0)));
    }

    @Test
    void refusesAWrongUnitAndAWrongStepTogether() {
        Forcing forcing =
                Forcing.starting(LocalDate.of(2024, 1, 1), Span.hours(1)).with("rain", "in", 1, 2);
        assertThatThrownBy(() -> model.predict(forcing))
                .isInstanceOf(HydroException.class)
                .hasMessageContainingAll("its step is 1h, but the model's is 1d", "is in in, but the model takes mm");
    }

    @Test
    void takesTheSameStepInAnotherSpelling() {
        Forcing forcing =
                Forcing.starting(LocalDate.of(2024, 1, 1), Span.hours(24)).with("rain", "mm", 4, 6);
        assertThat(model.predict(forcing).hydrograph("flow", Span.days(1)).value(1))
                .isEqualTo(14);
    }

    @Test
    void refusesTooLittleHistory() {
        assertThatThrownBy(() -> model.predict(rain(4)))
                .hasMessageContainingAll("\"rain\" from 2024-02-26 to 2024-02-27", "supply more history");
        assertThatThrownBy(() -> model.predict(rain())).isInstanceOf(HydroException.class);
    }

    @Test
    void refusesAMissingVariableAndAMissingValueMarker() {
        assertThatThrownBy(() -> model.predict(
                        Forcing.starting(LocalDate.of(2024, 1, 1), Span.days(1)).with("rian", "mm", 1, 2)))
                .hasMessageContaining("no \"rain\", only [rian]");
        assertThatThrownBy(() -> model.predict(rain(4, -999, 4)))
                .hasMessageContainingAll("-999.0 mm at 2024-02-28", "NaN");
    }

    @Test
    void threadsShareOneModel() {
        assertThat(IntStream.range(0, 400)
                        .parallel()
                        .allMatch(i ->
                                model.predict(rain(4, 4 + i)).latest().get(0).value() == 8 + 3 * i))
                .isTrue();
    }
}
