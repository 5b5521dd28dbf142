package org.hydrobuild.pipeline.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hydrobuild.dsl.Training;
import org.hydrobuild.evaluation.hindcast.ParallelTasks;
import org.hydrobuild.evaluation.hindcast.RestartScores;
import org.hydrobuild.model.TrainedModel;
import org.hydrobuild.runtime.HydroModel;
import org.hydrobuild.series.Dataset;
import org.hydrobuild.training.Trainer;
import tools.jackson.databind.json.JsonMapper;

/** The scores and times of a model's restarts. They are kept beside its weights for the report, and reach no jar. */
public final class RestartRecord {
    private static final String FILE = "restarts.json";

    private RestartRecord() {}

    /** The file to keep, by its name; none for a single restart. */
    public static Map<String, byte[]> of(Trainer.Result result, Dataset data, int threads) {
        if (result.restarts().size() < 2) {
            return Map.of();
        }
        TrainedModel shipped = result.shipped();
        boolean ensemble = shipped.spec().training().ship() == Training.Ship.ENSEMBLE;
        Dataset scored = data.withoutHeldOut();
        List<RestartScores> scores = ParallelTasks.map(result.restarts(), threads, restart -> {
            TrainedModel model = restart.model();
            return model == null
                    ? RestartScores.diverged(restart.seed(), restart.divergence())
                    : RestartScores.of(
                            HydroModel.of(model),
                            scored,
                            ensemble || restart.seed() == shipped.provenance().seed(),
                            restart.secondsPerEpoch());
        });
        return Map.of(FILE, JsonMapper.shared().writeValueAsBytes(scores));
    }

    static List<RestartScores> read(Path folder) throws IOException {
        Path file = folder.resolve(FILE);
        return Files.isRegularFile(file)
                ? List.of(JsonMapper.shared().readValue(Files.readAllBytes(file), RestartScores[].class))
                : List.of();
    }
}
