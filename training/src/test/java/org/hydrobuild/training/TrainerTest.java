package org.hydrobuild.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.model.LossCurve;
import org.hydrobuild.model.TrainedModel;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.TimeAxis;
import org.hydrobuild.training.fit.DivergenceException;
import org.hydrobuild.training.fit.FitPeriods;
import org.hydrobuild.training.fit.TrainingListener;
import org.junit.jupiter.api.Test;

class TrainerTest {
    private static final String THREE_PERIODS = "periods: {train: 2000..2001, validation: 2002, test: 2003}";

    private final Reservoir reservoir = new Reservoir();
    private final List<String> log = new ArrayList<>();
    private final TrainingListener listener = new TrainingListener() {
        @Override
        public void note(String line) {
            log.add(line);
        }
    };

    @Test
    void aSeedGivesTheSameBitsOnAnyNumberOfThreads() {
        String network = "network: [{lstm: {units: 7, recurrentDropout: 0.1}}, {dropout: {rate: 0.2}}]";
        ModelSpec spec = Reservoir.spec(network, "training: {epochs: 2, batch: 100, clip: 0.5}");
        byte[] weights = Reservoir.weights(reservoir.train(spec));
        assertThat(Reservoir.weights(reservoir.train(spec, 3, listener))).isEqualTo(weights);
        assertThat(Reservoir.weights(reservoir.train(
                        Reservoir.spec(network, "training: {epochs: 2, batch: 100, clip: 0.5, seed: 2}"))))
                .isNotEqualTo(weights);
    }

    @Test
    void earlyStoppingRestoresTheBestEpoch() {
        // The validation year answers the rain with a third of the flow, so its loss falls at first and then rises.
        IntStream.range(Reservoir.VALIDATION, Reservoir.TEST)
                .forEach(day -> reservoir.fast[day] = 2 + reservoir.fast[day] / 3);
        TrainedModel stopped = reservoir.train(Reservoir.spec(
                THREE_PERIODS, "training: {epochs: 90, learningRate: 0.003, earlyStopping: {patience: 4}}"));
        LossCurve curve = stopped.networks().get(0).curve();
        assertThat(curve.keptEpoch()).isBetween(2, 80);
        assertThat(curve.epochs()).hasSize(curve.keptEpoch() + 4);
        double best = curve.epochs().stream()
                .mapToDouble(LossCurve.Epoch::validationLoss)
                .min()
                .orElseThrow();
        double spread = stopped.scalers().targets().get(0).scaler().spread();
        assertThat(reservoir.error(reservoir.predict(stopped).hydrograph(), Reservoir.VALIDATION, Reservoir.TEST)
                        / (spread * spread))
                .isCloseTo(best, within(0.002));
        assertThat(Reservoir.weights(stopped))
                .isEqualTo(Reservoir.weights(reservoir.train(
                        Reservoir.spec("training: {epochs: " + curve.keptEpoch() + ", learningRate: 0.003}"))));
    }

    @Test
    void aRefitTrainsOnAllYearsForTheEpochsChosenOnTheShare() {
        TrainedModel refitted = reservoir.train(
                Reservoir.spec("training: {epochs: 5, validationShare: 0.1, refit: true}"), 1, listener);
        assertThat(log).contains("validation 2001-10-20..2001-12-31: 73 samples; dropped none");
        int epochs = refitted.networks().get(0).curve().keptEpoch();
        assertThat(Reservoir.weights(refitted))
                .isEqualTo(Reservoir.weights(reservoir.train(Reservoir.spec("training: {epochs: " + epochs + "}"))));
    }

    @Test
    void aShareIsCutFromWhatAnyBasinCovers() {
        ModelSpec spec = Reservoir.spec("training: {validationShare: 0.1}");
        Basin longest = recordOf("1980-01-01", "2000-07-01");

        // Of the 731 days of 2000 and 2001, the last 73.
        assertThat(FitPeriods.of(spec, List.of(longest, recordOf("2001-01-01", "2004-01-01")))
                        .validation())
                .hasToString("2001-10-20..2001-12-31");
        // Of the 365 days of 2001, the last 37.
        assertThat(FitPeriods.of(
                                spec,
                                List.of(recordOf("1980-01-01", "1999-01-01"), recordOf("2001-01-01", "2004-01-01")))
                        .validation())
                .hasToString("2001-11-25..2001-12-31");
    }

    private static Basin recordOf(String start, String end) {
        LocalDate first = LocalDate.parse(start);
        int days = (int) ChronoUnit.DAYS.between(first, LocalDate.parse(end));
        return new Basin(start, new TimeAxis(first.atStartOfDay(), Span.days(1), days), Map.of());
    }

    @Test
    void theLogSaysWhatWasDroppedAndWhy() {
        reservoir.rain[100] = Double.NaN;
        Arrays.fill(reservoir.fast, 300, 303, Double.NaN);
        reservoir.train(Reservoir.spec("training: {epochs: 1}"), 1, listener);
        assertThat(log)
                .containsExactly(
                        "train 2000-01-01..2001-12-31: 688 samples; dropped 20 with a gap in rain, 3 with no measured target, 20 with too little history",
                        "test 2003-01-01..2003-12-31: 365 samples; dropped none");
    }

    @Test
    void aPeriodWithNothingToScoreFailsBeforeTraining() {
        Arrays.fill(reservoir.fast, Reservoir.TEST, reservoir.fast.length, Double.NaN);
        assertThatThrownBy(() -> reservoir.train(Reservoir.spec()))
                .hasMessageContainingAll("test period", "365 with no measured target");
    }

    @Test
    void divergenceNamesTheEpochAndALikelyCause() {
        assertThatThrownBy(() -> reservoir.train(Reservoir.spec("training: {learningRate: 1e30}")))
                .isInstanceOf(DivergenceException.class)
                .hasMessageContainingAll("epoch 1", "learningRate");
    }
}
