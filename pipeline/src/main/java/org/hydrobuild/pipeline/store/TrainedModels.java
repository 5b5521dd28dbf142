package org.hydrobuild.pipeline.store;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hydrobuild.atomic.AtomicFiles;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.evaluation.hindcast.RestartScores;
import org.hydrobuild.model.TrainedModel;
import org.hydrobuild.model.archive.ModelArchive;
import tools.jackson.databind.json.JsonMapper;

/**
 * The results of training one model, each in a folder named by its fingerprint. A result is never written over, and
 * the last one that passed its gates is kept beside the current one, so no failed or killed run can damage it.
 */
public record TrainedModels(Path folder) {
    private static final String FINGERPRINT = "recipe.txt";
    private static final String RESTARTS = "restarts.json";
    private static final String CURRENT = "current";
    private static final String PASSED = "passed";

    /** Why the model has to be trained; nothing if the result of this fingerprint is here and sound. */
    public Optional<String> reasonToTrain(TrainingFingerprint fingerprint) throws IOException {
        if (Files.isDirectory(folder.resolve(fingerprint.key()))) {
            try {
                ModelArchive.read(folder.resolve(fingerprint.key()));
                return Optional.empty();
            } catch (HydroException damaged) {
                return Optional.of("its last result is damaged");
            }
        }
        Path last = folder.resolve(key(CURRENT)).resolve(FINGERPRINT);
        return Optional.of(
                Files.isRegularFile(last)
                        ? fingerprint.changesSince(
                                TrainingFingerprint.parse(new String(Files.readAllBytes(last), StandardCharsets.UTF_8)))
                        : "it has not been trained yet");
    }

    /** @param restarts are kept beside the weights for the report, and reach no jar */
    public void add(TrainingFingerprint fingerprint, TrainedModel model, List<RestartScores> restarts)
            throws IOException {
        Map<String, byte[]> documents = new HashMap<>();
        if (!restarts.isEmpty()) {
            documents.put(RESTARTS, JsonMapper.shared().writeValueAsBytes(restarts));
        }
        documents.put(FINGERPRINT, fingerprint.text().getBytes(StandardCharsets.UTF_8));
        AtomicFiles.writeFolder(folder.resolve(fingerprint.key()), ModelArchive.write(model, documents));
    }

    public void makeCurrent(TrainingFingerprint fingerprint) throws IOException {
        point(CURRENT, fingerprint.key());
    }

    public void markCurrentAsPassed() throws IOException {
        point(PASSED, key(CURRENT));
    }

    public String currentKey() throws IOException {
        return key(CURRENT);
    }

    public TrainedModel current() throws IOException {
        return ModelArchive.read(folder.resolve(key(CURRENT)));
    }

    public List<RestartScores> currentRestarts() throws IOException {
        Path file = folder.resolve(key(CURRENT)).resolve(RESTARTS);
        return Files.isRegularFile(file)
                ? List.of(JsonMapper.shared().readValue(Files.readAllBytes(file), RestartScores[].class))
                : List.of();
    }

    /** The files that {@link #current()} reads. */
    public List<Path> currentFiles() throws IOException {
        return List.of(folder.resolve(CURRENT), folder.resolve(key(CURRENT)));
    }

    private void point(String pointer, String key) throws IOException {
        AtomicFiles.update(folder.resolve(pointer), key + "\n");
        Set<String> kept = Set.copyOf(List.of(key(CURRENT), key(PASSED)));
        try (Stream<Path> results = Files.list(folder)) {
            for (Path result : results.filter(Files::isDirectory).toList()) {
                if (!kept.contains(result.getFileName().toString())) {
                    AtomicFiles.delete(result);
                }
            }
        }
    }

    private String key(String pointer) throws IOException {
        Path file = folder.resolve(pointer);
        String key = Files.isRegularFile(file)
                ? Files.readString(file, StandardCharsets.ISO_8859_1).strip()
                : "";
        return key.matches("\\p{XDigit}+") ? key : "none";
    }
}
